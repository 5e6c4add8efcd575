import { expectTypeOf, test } from "vitest";
import type { Times } from "../../test/long-types.ts";
import type {
  AnyOf,
  ArrayElement,
  AwaitedAll,
  Concat,
  First,
  Includes,
  Last,
  Length,
  Pop,
  Push,
  TupleToObject,
  TupleToUnion,
  Unshift,
} from "./index.ts";

test("First", () => {
  expectTypeOf<First<readonly [1, 2]>>().toEqualTypeOf<1>();
  expectTypeOf<First<[]>>().toEqualTypeOf<undefined>();
  expectTypeOf<First<string[]>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<First<[1] | [2, 3]>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<First<never>>().toBeNever();
  expectTypeOf<First<[1, ...Times<0, 199>]>>().toEqualTypeOf<1>();
  // @ts-expect-error not a list
  expectTypeOf<First<"text">>();
});

test("Last", () => {
  expectTypeOf<Last<readonly [1, 2]>>().toEqualTypeOf<2>();
  expectTypeOf<Last<[]>>().toEqualTypeOf<undefined>();
  expectTypeOf<Last<[...string[], 1]>>().toEqualTypeOf<1>();
  expectTypeOf<Last<[1] | [2, 3]>>().toEqualTypeOf<1 | 3>();
  expectTypeOf<Last<never>>().toBeNever();
  expectTypeOf<Last<[...Times<0, 199>, 1]>>().toEqualTypeOf<1>();
  // @ts-expect-error not a list
  expectTypeOf<Last<"text">>();
});

test("Pop", () => {
  expectTypeOf<Pop<readonly [1, 2, 3]>>().toEqualTypeOf<[1, 2]>();
  expectTypeOf<Pop<[]>>().toEqualTypeOf<[]>();
  expectTypeOf<Pop<string[]>>().toEqualTypeOf<string[]>();
  expectTypeOf<Pop<[1, ...2[]]>>().toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf<Pop<[1] | [2, 3]>>().toEqualTypeOf<[] | [2]>();
  expectTypeOf<Pop<never>>().toBeNever();
  expectTypeOf<Pop<Times<0, 200>>["length"]>().toEqualTypeOf<199>();
  // @ts-expect-error not a list
  expectTypeOf<Pop<"text">>();
});

test("Push", () => {
  expectTypeOf<Push<readonly [1], 2>>().toEqualTypeOf<[1, 2]>();
  expectTypeOf<Push<[], boolean>>().toEqualTypeOf<[boolean]>();
  expectTypeOf<Push<[1] | [2], 3>>().toEqualTypeOf<[1, 3] | [2, 3]>();
  expectTypeOf<Push<never, 1>>().toBeNever();
  expectTypeOf<Push<Times<0, 200>, 1>[200]>().toEqualTypeOf<1>();
  // @ts-expect-error not a list
  expectTypeOf<Push<"text", 1>>();
});

test("Unshift", () => {
  expectTypeOf<Unshift<readonly [1], 2>>().toEqualTypeOf<[2, 1]>();
  expectTypeOf<Unshift<[], boolean>>().toEqualTypeOf<[boolean]>();
  expectTypeOf<Unshift<[1] | [2], 3>>().toEqualTypeOf<[3, 1] | [3, 2]>();
  expectTypeOf<Unshift<never, 1>>().toBeNever();
  expectTypeOf<Unshift<Times<0, 200>, 1>["length"]>().toEqualTypeOf<201>();
  // @ts-expect-error not a list
  expectTypeOf<Unshift<"text", 1>>();
});

test("Concat", () => {
  expectTypeOf<Concat<readonly [1], readonly [2, 3]>>().toEqualTypeOf<[1, 2, 3]>();
  expectTypeOf<Concat<[], []>>().toEqualTypeOf<[]>();
  expectTypeOf<Concat<[1] | [2], [3]>>().toEqualTypeOf<[1, 3] | [2, 3]>();
  expectTypeOf<Concat<never, [1]>>().toBeNever();
  expectTypeOf<Concat<Times<0, 200>, Times<1, 200>>["length"]>().toEqualTypeOf<400>();
  // @ts-expect-error not a list
  expectTypeOf<Concat<[1], null>>();
});

test("Length", () => {
  expectTypeOf<Length<readonly [1, 2]>>().toEqualTypeOf<2>();
  expectTypeOf<Length<[]>>().toEqualTypeOf<0>();
  expectTypeOf<Length<string[]>>().toEqualTypeOf<number>();
  expectTypeOf<Length<[1] | [1, 2]>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<Length<never>>().toBeNever();
  expectTypeOf<Length<Times<0, 200>>>().toEqualTypeOf<200>();
  // @ts-expect-error a string has a length, but is not a list
  expectTypeOf<Length<"text">>();
});

test("Includes compares exactly", () => {
  expectTypeOf<Includes<readonly [1, 2], 2>>().toEqualTypeOf<true>();
  expectTypeOf<Includes<[], 1>>().toEqualTypeOf<false>();
  expectTypeOf<Includes<[boolean], true>>().toEqualTypeOf<false>();
  expectTypeOf<Includes<[1 | 2], 1>>().toEqualTypeOf<false>();
  expectTypeOf<Includes<[1], 1 | 2>>().toEqualTypeOf<false>();
  expectTypeOf<Includes<[{ a: 1 }], { readonly a: 1 }>>().toEqualTypeOf<false>();
  expectTypeOf<Includes<[1] | [2], 1>>().toEqualTypeOf<boolean>();
  expectTypeOf<Includes<[1], never>>().toEqualTypeOf<false>();
  expectTypeOf<Includes<never, 1>>().toEqualTypeOf<false>();
  expectTypeOf<Includes<[...Times<0, 199>, 1], 1>>().toEqualTypeOf<true>();
  // @ts-expect-error not a list
  expectTypeOf<Includes<"text", "t">>();
});

test("AnyOf", () => {
  expectTypeOf<AnyOf<readonly [0, "", 1]>>().toEqualTypeOf<true>();
  expectTypeOf<AnyOf<[0, { a: 1 }]>>().toEqualTypeOf<true>();
  expectTypeOf<AnyOf<[0, [0]]>>().toEqualTypeOf<true>();
  expectTypeOf<
    AnyOf<[0, "", false, [], Record<string, never>, null, undefined]>
  >().toEqualTypeOf<false>();
  expectTypeOf<AnyOf<[]>>().toEqualTypeOf<false>();
  expectTypeOf<AnyOf<[0 | 1]>>().toEqualTypeOf<boolean>();
  expectTypeOf<AnyOf<[string]>>().toEqualTypeOf<boolean>();
  expectTypeOf<AnyOf<[string, 1]>>().toEqualTypeOf<true>();
  expectTypeOf<AnyOf<1[]>>().toEqualTypeOf<boolean>();
  expectTypeOf<AnyOf<[0] | [1]>>().toEqualTypeOf<boolean>();
  expectTypeOf<AnyOf<[never]>>().toEqualTypeOf<false>();
  expectTypeOf<AnyOf<never>>().toBeNever();
  expectTypeOf<AnyOf<[...Times<0, 199>, 1]>>().toEqualTypeOf<true>();
  expectTypeOf<AnyOf<Times<0, 200>>>().toEqualTypeOf<false>();
  // @ts-expect-error not a list
  expectTypeOf<AnyOf<1>>();
});

test("ArrayElement gives never for anything but a list", () => {
  expectTypeOf<ArrayElement<readonly [1, 2]>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<ArrayElement<[]>>().toBeNever();
  expectTypeOf<ArrayElement<string[] | number[] | undefined>>().toEqualTypeOf<string | number>();
  expectTypeOf<ArrayElement<never>>().toBeNever();
  expectTypeOf<ArrayElement<[...Times<0, 199>, 1]>>().toEqualTypeOf<0 | 1>();
  expectTypeOf<ArrayElement<"text">>().toBeNever();
});

test("TupleToUnion", () => {
  expectTypeOf<TupleToUnion<readonly ["a", "b"]>>().toEqualTypeOf<"a" | "b">();
  expectTypeOf<TupleToUnion<[]>>().toBeNever();
  expectTypeOf<TupleToUnion<[1] | [2]>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<TupleToUnion<never>>().toBeNever();
  expectTypeOf<TupleToUnion<[...Times<0, 199>, 1]>>().toEqualTypeOf<0 | 1>();
  // @ts-expect-error not a list
  expectTypeOf<TupleToUnion<"text">>();
});

test("TupleToObject", () => {
  expectTypeOf<TupleToObject<readonly ["a", 1]>>().toEqualTypeOf<{ a: "a"; 1: 1 }>();
  expectTypeOf<keyof TupleToObject<[]>>().toBeNever();
  expectTypeOf<TupleToObject<["a"] | ["b"]>>().toEqualTypeOf<{ a: "a" } | { b: "b" }>();
  expectTypeOf<TupleToObject<never>>().toBeNever();
  expectTypeOf<TupleToObject<[...Times<"a", 199>, "b"]>>().toEqualTypeOf<{ a: "a"; b: "b" }>();
  // @ts-expect-error a list cannot be a key
  expectTypeOf<TupleToObject<[[1]]>>();
});

test("AwaitedAll", () => {
  expectTypeOf<AwaitedAll<readonly [Promise<1>, 2, Promise<Promise<3>>]>>().toEqualTypeOf<
    [1, 2, 3]
  >();
  expectTypeOf<AwaitedAll<[]>>().toEqualTypeOf<[]>();
  expectTypeOf<AwaitedAll<(Promise<1> | 2)[]>>().toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf<AwaitedAll<[Promise<1>] | [2]>>().toEqualTypeOf<[1] | [2]>();
  expectTypeOf<AwaitedAll<never>>().toBeNever();
  expectTypeOf<AwaitedAll<Times<Promise<1>, 200>>[199]>().toEqualTypeOf<1>();
  // @ts-expect-error not a list
  expectTypeOf<AwaitedAll<Promise<1>>>();
});
