import { expect, test, vi } from "vitest";
import { settled } from "../test/deferred.ts";
import { createContainer } from "./container.ts";

const fail = (message: string) => () => {
  throw new Error(message);
};

test("each service is made once, from the earlier ones, and only by build", async () => {
  const createPort = vi.fn(async () => 80);
  const recipe = createContainer()
    .provide("port", createPort)
    .provide("url", ({ port }) => `:${port}`)
    .provide("nothing", () => null);
  expect(createPort).not.toHaveBeenCalled();
  await using app = await recipe.build();
  expect(app).toMatchObject({ port: 80, url: ":80", nothing: null });
  expect(createPort).toHaveBeenCalledOnce();
});

test("extending or building a recipe does not change it", async () => {
  const recipe = createContainer().provide("list", () => []);
  const extended = await recipe.provide("extra", () => 1).build();
  const plain = await recipe.build();
  expect(Object.keys(plain)).toEqual(["list"]);
  expect(plain.list).not.toBe(extended.list);
});

test("disposal runs in reverse, one at a time, and once", async () => {
  const log: string[] = [];
  const app = await createContainer()
    .provide(
      "given",
      () => "given",
      (name) => log.push(name),
    )
    .provide("sync", () => ({ [Symbol.dispose]: () => log.push("sync") }))
    .provide("async", () => ({
      name: "async",
      async [Symbol.asyncDispose]() {
        await settled();
        log.push(this.name);
      },
    }))
    .provide("alias", ({ sync }) => sync)
    .provide(
      "borrowed",
      () => ({ [Symbol.dispose]: () => log.push("borrowed") }),
      () => undefined,
    )
    .build();
  await Promise.all([app[Symbol.asyncDispose](), app[Symbol.asyncDispose]()]);
  expect(log).toEqual(["async", "sync", "given"]);
});

test("a failed build disposes what it made, in reverse, and makes no more", async () => {
  const dispose = vi.fn();
  const building = createContainer()
    .provide("a", () => "a", dispose)
    .provide("b", () => "b", dispose)
    .provide("c", () => Promise.reject(new Error("port in use")), dispose)
    .provide("d", () => "d", dispose)
    .build();
  await expect(building).rejects.toThrow("port in use");
  expect(dispose.mock.calls).toEqual([["b"], ["a"]]);
});

test("a failed disposal stops no other, and no error is lost", async () => {
  const recipe = createContainer().provide("a", () => 1, fail("a"));
  await expect((await recipe.build())[Symbol.asyncDispose]()).rejects.toThrow(new Error("a"));

  const app = await recipe.provide("b", () => 2, fail("b")).build();
  await expect(app[Symbol.asyncDispose]()).rejects.toMatchObject({
    errors: [new Error("b"), new Error("a")],
  });
  await expect(recipe.provide("b", fail("build")).build()).rejects.toMatchObject({
    cause: new Error("build"),
    errors: [new Error("build"), new Error("a")],
  });
});

test("a name that the compiler would refuse is refused at run time too", () => {
  const recipe = createContainer().provide("a", () => 1);
  expect(() => recipe.provide("a" as never, () => 2)).toThrow('"a" is already provided');
  expect(() => recipe.provide("then" as never, () => 2)).toThrow('cannot be named "then"');
});
