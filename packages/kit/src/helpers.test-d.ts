import { expectTypeOf, test } from "vitest";
import {
  assertDefined,
  assertNever,
  createLruCache,
  debounce,
  deepMerge,
  groupBy,
  isDefined,
  memoize,
  omit,
  omitBy,
  pick,
  pickBy,
  pool,
  retry,
  throttle,
  withLogging,
  withTimeout,
  withTiming,
  type AsyncState,
} from "./index.ts";
import type { DeepPartial } from "./types/index.ts";

declare const task: { id: number; title: string | null; due?: Date };
declare const shape: { kind: "a"; id: 1; a: 1 } | { kind: "b"; id: 2; b: 2 };
declare const state: AsyncState<number>;
declare function load(id: string, fresh: boolean): Promise<number>;

test("guards narrow", () => {
  expectTypeOf([0, null, undefined].filter(isDefined)).toEqualTypeOf<number[]>();
  const { title } = task;
  assertDefined(title);
  expectTypeOf(title).toBeString();
  if (state.status === "success") expectTypeOf(state.data).toBeNumber();
  // @ts-expect-error three states are unhandled
  else assertNever(state);
});

test("async helpers keep the types of their work", () => {
  expectTypeOf(retry(() => load("a", true))).resolves.toBeNumber();
  expectTypeOf(withTimeout(load("a", true), 1)).resolves.toBeNumber();
  expectTypeOf(withTimeout(async (signal) => signal.aborted, 1)).resolves.toBeBoolean();
  expectTypeOf(pool(["a"], (id) => load(id, true), { concurrency: 1 })).resolves.toEqualTypeOf<
    number[]
  >();
  expectTypeOf(debounce(load, 1)).parameters.toEqualTypeOf<[string, boolean]>();
  expectTypeOf(throttle(load, 1)).returns.toBeVoid();
});

test("wrappers keep the signature", () => {
  expectTypeOf(withTiming(load, () => undefined)).toEqualTypeOf<typeof load>();
  expectTypeOf(withLogging(load, { name: "load", logger: console })).toEqualTypeOf<typeof load>();
  expectTypeOf(memoize(load, { key: (id) => id })).toExtend<typeof load>();
  // @ts-expect-error the second argument would be ignored
  memoize(load);
  // @ts-expect-error the second argument would be ignored
  memoize(load, { key: undefined });
  // @ts-expect-error wrong value
  createLruCache<string, number>({ max: 1 }).set("a", "1");
});

test("object helpers give exact types", () => {
  expectTypeOf(pick(task, ["id", "due"])).toEqualTypeOf<{ id: number; due?: Date }>();
  expectTypeOf(omit(task, ["title"])).toEqualTypeOf<{ id: number; due?: Date }>();
  expectTypeOf(omit(shape, ["id"])).toEqualTypeOf<{ kind: "a"; a: 1 } | { kind: "b"; b: 2 }>();
  expectTypeOf(pickBy(task, isDefined)).toExtend<{ id?: number; title?: string; due?: Date }>();
  expectTypeOf(omitBy(task, (value) => value === null)).toEqualTypeOf<{
    id?: number;
    title?: string;
    due?: Date;
  }>();
  expectTypeOf(groupBy([shape], ({ kind }) => kind)).toEqualTypeOf<{
    a?: (typeof shape)[];
    b?: (typeof shape)[];
  }>();
  // @ts-expect-error no such key
  pick(task, ["owner"]);
  // @ts-expect-error no such key
  omit(task, ["owner"]);
});

test("defaults under a partial patch are whole again", () => {
  interface Preferences {
    theme: "light" | "dark";
    list: { dense: boolean; columns: string[]; sort: string | null };
  }
  const apply = (defaults: Preferences, patch: DeepPartial<Preferences>) =>
    deepMerge(defaults, patch);
  expectTypeOf(apply).returns.toExtend<Preferences>();
});
