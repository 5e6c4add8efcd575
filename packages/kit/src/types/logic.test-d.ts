import { expectTypeOf, test } from "vitest";
import type { Brand, Equal, Expect, If, UnionToIntersection } from "./index.ts";

test("If", () => {
  expectTypeOf<If<true, readonly [1], []>>().toEqualTypeOf<readonly [1]>();
  expectTypeOf<If<false, readonly [1], []>>().toEqualTypeOf<[]>();
  expectTypeOf<If<boolean, 1, 2>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<If<never, 1, 2>>().toBeNever();
  // @ts-expect-error not a boolean
  expectTypeOf<If<null, 1, 2>>();
});

test("Equal tells apart what assignability does not", () => {
  expectTypeOf<Equal<[], []>>().toEqualTypeOf<true>();
  expectTypeOf<Equal<readonly [1], [1]>>().toEqualTypeOf<false>();
  expectTypeOf<Equal<{ readonly a: 1 }, { a: 1 }>>().toEqualTypeOf<false>();
  expectTypeOf<Equal<1 | 2, 2 | 1>>().toEqualTypeOf<true>();
  expectTypeOf<Equal<1 | 2, 1>>().toEqualTypeOf<false>();
  expectTypeOf<Equal<never, never>>().toEqualTypeOf<true>();
  expectTypeOf<Equal<never, 1>>().toEqualTypeOf<false>();
  expectTypeOf<Equal<ReturnType<typeof JSON.parse>, unknown>>().toEqualTypeOf<false>();
});

test("Expect", () => {
  expectTypeOf<Expect<Equal<readonly [], readonly []>>>().toEqualTypeOf<true>();
  // @ts-expect-error the types differ
  expectTypeOf<Expect<Equal<1, 2>>>();
  // @ts-expect-error only possibly true
  expectTypeOf<Expect<boolean>>();
  // `never` meets every constraint, which is why conditions are written with `Equal`.
  expectTypeOf<Expect<never>>().toBeNever();
});

test("UnionToIntersection", () => {
  expectTypeOf<UnionToIntersection<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<{ a: 1 } & { b: 2 }>();
  expectTypeOf<UnionToIntersection<readonly [1]>>().toEqualTypeOf<readonly [1]>();
  expectTypeOf<UnionToIntersection<[]>>().toEqualTypeOf<[]>();
  expectTypeOf<UnionToIntersection<"a" | "b">>().toBeNever();
  expectTypeOf<UnionToIntersection<never>>().toBeNever();
});

test("Brand keeps one kind of id from passing for another", () => {
  type TaskId = Brand<string, "TaskId">;
  type UserId = Brand<string, "UserId">;
  const open = (id: TaskId): string => id;
  open("t1" as TaskId);
  // @ts-expect-error another kind of id
  open("u1" as UserId);
  // @ts-expect-error text that was never parsed
  open("");
  expectTypeOf<Brand<TaskId, "Archived">>().toExtend<TaskId>();
  expectTypeOf<Brand<readonly [1], "Pair">>().toExtend<readonly [1]>();
  expectTypeOf<Brand<"a" | "b", "Key">>().toExtend<"a" | "b">();
  expectTypeOf<Brand<never, "TaskId">>().toBeNever();
  // @ts-expect-error a brand is named by text
  expectTypeOf<Brand<string, 1>>();
});
