import { expectTypeOf, test } from "vitest";
import type {
  Chainable,
  Exclusive,
  Getters,
  Mutable,
  PickByType,
  SetReadonly,
  Setters,
} from "./index.ts";

type Empty = Record<never, never>;

declare const builder: Chainable;

test("Mutable", () => {
  expectTypeOf<Mutable<{ readonly a: { readonly b: 1 } }>>().toEqualTypeOf<{
    a: { readonly b: 1 };
  }>();
  expectTypeOf<Mutable<readonly [1, 2]>>().toEqualTypeOf<[1, 2]>();
  expectTypeOf<Mutable<readonly []>>().toEqualTypeOf<[]>();
  expectTypeOf<Mutable<{ readonly a: 1 } | { readonly b: 2 }>>().toEqualTypeOf<
    { a: 1 } | { b: 2 }
  >();
  expectTypeOf<Mutable<never>>().toBeNever();
  // @ts-expect-error no such key
  expectTypeOf<Mutable<{ readonly a: 1 }, "b">>();
});

test("SetReadonly", () => {
  expectTypeOf<SetReadonly<{ a: 1; b?: 2; c: 3 }, "a" | "b">>().toEqualTypeOf<{
    readonly a: 1;
    readonly b?: 2;
    c: 3;
  }>();
  expectTypeOf<SetReadonly<readonly [1], "0">>().toEqualTypeOf<readonly [1]>();
  expectTypeOf<SetReadonly<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<SetReadonly<{ a: 1 } | { a: 2; b: 3 }, "a">>().toEqualTypeOf<
    { readonly a: 1 } | { readonly a: 2; b: 3 }
  >();
  expectTypeOf<SetReadonly<never, never>>().toBeNever();
  // @ts-expect-error no such key
  expectTypeOf<SetReadonly<Empty, "a">>();
});

test("PickByType", () => {
  expectTypeOf<PickByType<{ a: string; b: number; c?: string }, string>>().toEqualTypeOf<{
    a: string;
    c?: string;
  }>();
  expectTypeOf<PickByType<{ a: readonly [1]; b: 1 }, readonly unknown[]>>().toEqualTypeOf<{
    a: readonly [1];
  }>();
  expectTypeOf<keyof PickByType<Empty, string>>().toBeNever();
  expectTypeOf<keyof PickByType<{ a: string | number }, string>>().toBeNever();
  expectTypeOf<PickByType<{ a: 1; c: "" } | { b: 2 }, number>>().toEqualTypeOf<
    { a: 1 } | { b: 2 }
  >();
  expectTypeOf<keyof PickByType<{ a: 1 }, never>>().toBeNever();
  expectTypeOf<PickByType<never, string>>().toBeNever();
  // @ts-expect-error it was not picked
  expectTypeOf<PickByType<{ a: 1 }, string>["a"]>();
});

test("Getters", () => {
  expectTypeOf<Getters<{ span: readonly [1]; due?: Date; 0: 1 }>>().toEqualTypeOf<{
    getSpan: () => readonly [1];
    getDue: () => Date | undefined;
  }>();
  expectTypeOf<keyof Getters<Empty>>().toBeNever();
  expectTypeOf<Getters<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<
    { getA: () => 1 } | { getB: () => 2 }
  >();
  expectTypeOf<Getters<never>>().toBeNever();
  // @ts-expect-error not an object
  expectTypeOf<Getters<string>>();
});

test("Setters", () => {
  expectTypeOf<Setters<{ span: readonly [1]; done: boolean }>>().toEqualTypeOf<{
    setSpan: (value: readonly [1]) => void;
    setDone: (value: boolean) => void;
  }>();
  expectTypeOf<keyof Setters<Empty>>().toBeNever();
  expectTypeOf<Setters<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<
    { setA: (value: 1) => void } | { setB: (value: 2) => void }
  >();
  expectTypeOf<Setters<never>>().toBeNever();
  // @ts-expect-error not an object
  expectTypeOf<Setters<string>>();
});

test("Exclusive takes one side, never both and never neither", () => {
  type Target = Exclusive<{ id: 1 | 2 }, { keys: readonly ["a"] }>;
  expectTypeOf<{ id: 1 } | { id: 2 } | { keys: readonly ["a"] }>().toExtend<Target>();
  expectTypeOf<{ id: 1; keys: readonly ["a"] }>().not.toExtend<Target>();
  expectTypeOf<Empty>().not.toExtend<Target>();
  expectTypeOf<Exclusive<never, never>>().toBeNever();
});

test("Chainable", () => {
  const built = builder
    .option("span", [1, 2] as const)
    .option("size", 1 as 1 | 2)
    .get();
  expectTypeOf(built).toEqualTypeOf<{ span: readonly [1, 2]; size: 1 | 2 }>();
  expectTypeOf<keyof ReturnType<Chainable["get"]>>().toBeNever();
  expectTypeOf<ReturnType<Chainable<never>["get"]>>().toBeNever();
  // @ts-expect-error a key given twice
  builder.option("size", 1).option("size", 2);
  // @ts-expect-error a key that may be given twice
  builder.option("size", 1).option("size" as "size" | "span", 2);
  // @ts-expect-error a key that is not a literal
  builder.option("size" as string, 1);
});
