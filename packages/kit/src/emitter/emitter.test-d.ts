import { expectTypeOf, test } from "vitest";
import { createEmitter, type EventStream } from "../index.ts";

interface Events {
  renamed: { title: string };
  count: number;
  closed: undefined;
}
const emitter = createEmitter<Events>();
declare const either: "renamed" | "count";

test("a payload is typed by its name", () => {
  emitter.emit("closed");
  emitter.on("count", (count) => expectTypeOf(count).toBeNumber());
  emitter.onAny(({ name, payload }) => name === "count" && expectTypeOf(payload).toBeNumber());
  expectTypeOf(emitter.events("count")).toEqualTypeOf<EventStream<number>>();
  expectTypeOf(emitter.once("closed", () => undefined)).toExtend<Disposable>();
});

test("an unknown event does not compile", () => {
  // @ts-expect-error unknown event
  emitter.emit("opened");
  // @ts-expect-error unknown event
  emitter.on("opened", () => undefined);
  // @ts-expect-error unknown event
  emitter.events("opened");
});

test("a wrong payload does not compile", () => {
  // @ts-expect-error wrong type
  emitter.emit("count", "1");
  // @ts-expect-error no payload given
  emitter.emit("count");
  // @ts-expect-error it takes none
  emitter.emit("closed", 1);
  // @ts-expect-error right for only one of the names
  emitter.emit(either, 1);
  // @ts-expect-error a listener of something else
  emitter.on("count", (title: string) => title);
});

test("names can be ids", () => {
  const channels = createEmitter<Record<string, number>>();
  channels.emit(String(1), 1);
  // @ts-expect-error wrong type
  channels.emit(String(1), "1");
});
