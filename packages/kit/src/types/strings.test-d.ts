import { expectTypeOf, test } from "vitest";
import type { Repeat } from "../../test/long-types.ts";
import type { Absolute, CamelCase, RouteParams, StringLength, Trim } from "./index.ts";

test("Trim", () => {
  expectTypeOf<Trim<" \n\ta b ">>().toEqualTypeOf<"a b">();
  expectTypeOf<Trim<"">>().toEqualTypeOf<"">();
  expectTypeOf<Trim<"  ">>().toEqualTypeOf<"">();
  expectTypeOf<Trim<" a" | "b ">>().toEqualTypeOf<"a" | "b">();
  expectTypeOf<Trim<never>>().toBeNever();
  expectTypeOf<Trim<`${Repeat<" ", 200>}a${Repeat<" ", 200>}`>>().toEqualTypeOf<"a">();
  // @ts-expect-error not a string
  expectTypeOf<Trim<readonly ["a"]>>();
});

test("CamelCase", () => {
  expectTypeOf<CamelCase<"due_date-time">>().toEqualTypeOf<"dueDateTime">();
  expectTypeOf<CamelCase<"DUE_DATE">>().toEqualTypeOf<"dueDate">();
  expectTypeOf<CamelCase<"dueDate">>().toEqualTypeOf<"dueDate">();
  expectTypeOf<CamelCase<"">>().toEqualTypeOf<"">();
  expectTypeOf<CamelCase<"a_b" | "c-d">>().toEqualTypeOf<"aB" | "cD">();
  // Only text is converted, so that it can be applied to any key.
  expectTypeOf<CamelCase<readonly ["a_b"]>>().toEqualTypeOf<readonly ["a_b"]>();
  expectTypeOf<CamelCase<never>>().toBeNever();
  expectTypeOf<
    CamelCase<`abcd${Repeat<"_efg", 49>}`>
  >().toEqualTypeOf<`abcd${Repeat<"Efg", 49>}`>();
});

test("StringLength", () => {
  expectTypeOf<StringLength<"task">>().toEqualTypeOf<4>();
  expectTypeOf<StringLength<"">>().toEqualTypeOf<0>();
  expectTypeOf<StringLength<string>>().toEqualTypeOf<number>();
  expectTypeOf<StringLength<"a" | "bc">>().toEqualTypeOf<1 | 2>();
  expectTypeOf<StringLength<never>>().toBeNever();
  expectTypeOf<StringLength<Repeat<"a", 200>>>().toEqualTypeOf<200>();
  // @ts-expect-error not a string
  expectTypeOf<StringLength<readonly ["a"]>>();
});

test("Absolute", () => {
  expectTypeOf<Absolute<-1.5>>().toEqualTypeOf<"1.5">();
  expectTypeOf<Absolute<-10n>>().toEqualTypeOf<"10">();
  expectTypeOf<Absolute<"-5">>().toEqualTypeOf<"5">();
  expectTypeOf<Absolute<-0>>().toEqualTypeOf<"0">();
  expectTypeOf<Absolute<-1 | 2>>().toEqualTypeOf<"1" | "2">();
  expectTypeOf<Absolute<never>>().toBeNever();
  expectTypeOf<Absolute<`-${Repeat<"9", 200>}`>>().toEqualTypeOf<Repeat<"9", 200>>();
  // @ts-expect-error empty text is not a number
  expectTypeOf<Absolute<"">>();
  // @ts-expect-error not a number
  expectTypeOf<Absolute<"-five">>();
  // @ts-expect-error not a number
  expectTypeOf<Absolute<readonly [1]>>();
});

test("RouteParams", () => {
  expectTypeOf<RouteParams<"/w/:slug/tasks/:key">>().toEqualTypeOf<{ slug: string; key: string }>();
  expectTypeOf<RouteParams<"/tasks/:key?">>().toEqualTypeOf<{ key?: string }>();
  expectTypeOf<RouteParams<"/[slug]/files/[...path]">>().toEqualTypeOf<{
    slug: string;
    path: string[];
  }>();
  expectTypeOf<RouteParams<"/docs/[[...page]]">>().toEqualTypeOf<{ page?: string[] }>();
  expectTypeOf<keyof RouteParams<"">>().toBeNever();
  expectTypeOf<keyof RouteParams<"https://host:80/about/">>().toBeNever();
  expectTypeOf<RouteParams<"/:a" | "/:b">>().toEqualTypeOf<{ a: string } | { b: string }>();
  expectTypeOf<RouteParams<string>>().toEqualTypeOf<Partial<Record<string, string | string[]>>>();
  expectTypeOf<RouteParams<never>>().toBeNever();
  expectTypeOf<RouteParams<`${Repeat<"/a", 200>}/:id`>>().toEqualTypeOf<{ id: string }>();
  // @ts-expect-error not a string
  expectTypeOf<RouteParams<readonly ["/:a"]>>();
});
