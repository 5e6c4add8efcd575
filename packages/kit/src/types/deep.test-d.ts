import { expectTypeOf, test } from "vitest";
import type {
  CamelKeys,
  DeepMerge,
  DeepPartial,
  DeepReadonly,
  DeepRequired,
  Json,
  Paths,
  PathValue,
} from "./index.ts";

type Empty = Record<never, never>;

interface Task {
  owner?: { name: string };
  tags: string[];
  span: readonly [Date, Date];
}

test("DeepReadonly", () => {
  expectTypeOf<DeepReadonly<{ a: { b: number[] } }>>().toEqualTypeOf<{
    readonly a: { readonly b: readonly number[] };
  }>();
  expectTypeOf<DeepReadonly<readonly [{ a: 1 }]>>().toEqualTypeOf<readonly [{ readonly a: 1 }]>();
  expectTypeOf<DeepReadonly<[]>>().toEqualTypeOf<readonly []>();
  expectTypeOf<DeepReadonly<{ a: 1 } | null>>().toEqualTypeOf<{ readonly a: 1 } | null>();
  expectTypeOf<DeepReadonly<never>>().toBeNever();
  const frozen: DeepReadonly<{ a: { b: number }; at: Date }> = { a: { b: 1 }, at: new Date() };
  // @ts-expect-error a date loses its setters
  frozen.at.setTime(0);
  // @ts-expect-error read-only at every depth
  frozen.a.b = 2;
});

test("DeepPartial leaves lists whole, as deepMerge does", () => {
  expectTypeOf<DeepPartial<{ a: { b: 1 }; at: Date }>>().toEqualTypeOf<{
    a?: { b?: 1 };
    at?: Date;
  }>();
  expectTypeOf<DeepPartial<{ a: readonly [{ b: 1 }] }>>().toEqualTypeOf<{
    a?: readonly [{ b: 1 }];
  }>();
  expectTypeOf<keyof DeepPartial<Empty>>().toBeNever();
  expectTypeOf<DeepPartial<{ a: 1 } | null>>().toEqualTypeOf<{ a?: 1 } | null>();
  expectTypeOf<DeepPartial<never>>().toBeNever();
  expectTypeOf<{ a: { b: 2 } }>().not.toExtend<DeepPartial<{ a: { b: 1 } }>>();
});

test("DeepRequired", () => {
  expectTypeOf<DeepRequired<{ a?: { b?: 1 } }>>().toEqualTypeOf<{ a: { b: 1 } }>();
  expectTypeOf<DeepRequired<readonly [{ a?: 1 }]>>().toEqualTypeOf<readonly [{ a: 1 }]>();
  expectTypeOf<DeepRequired<[]>>().toEqualTypeOf<[]>();
  expectTypeOf<DeepRequired<{ a?: 1 } | null>>().toEqualTypeOf<{ a: 1 } | null>();
  expectTypeOf<DeepRequired<never>>().toBeNever();
  expectTypeOf<{ a: Empty }>().not.toExtend<DeepRequired<{ a?: { b?: 1 } }>>();
});

test("DeepMerge", () => {
  expectTypeOf<DeepMerge<{ a: { b: 1; c: 1 } }, { a: { c: 2 }; d: 3 }>>().toEqualTypeOf<{
    a: { b: 1; c: 2 };
    d: 3;
  }>();
  expectTypeOf<DeepMerge<{ a: readonly [1, 2] }, { a: readonly [3] }>>().toEqualTypeOf<{
    a: readonly [3];
  }>();
  expectTypeOf<DeepMerge<{ a: { b: 1 } }, { a: Date }>>().toEqualTypeOf<{ a: Date }>();
  expectTypeOf<DeepMerge<{ a: 1 }, { a?: 2; b?: 3 }>>().toEqualTypeOf<{ a: 1 | 2; b?: 3 }>();
  expectTypeOf<DeepMerge<{ a?: 1 }, { a: 2 }>>().toEqualTypeOf<{ a: 2 }>();
  expectTypeOf<DeepMerge<{ a: 1 }, { a: undefined }>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<DeepMerge<{ a: 1 }, Empty>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<DeepMerge<Empty, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<DeepMerge<{ a: 1 } | { a: 2 }, { b: 3 }>>().toEqualTypeOf<
    { a: 1; b: 3 } | { a: 2; b: 3 }
  >();
  expectTypeOf<DeepMerge<{ a: 1 }, never>>().toBeNever();
  expectTypeOf<{ a: 1 }>().not.toExtend<DeepMerge<{ a: 1 }, { a: 2 }>>();
});

test("Paths", () => {
  expectTypeOf<Paths<Task>>().toEqualTypeOf<
    "owner" | "owner.name" | "tags" | `tags.${number}` | "span" | "span.0" | "span.1"
  >();
  expectTypeOf<Paths<readonly [{ a: 1 }]>>().toEqualTypeOf<"0" | "0.a">();
  expectTypeOf<Paths<Empty>>().toBeNever();
  expectTypeOf<Paths<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<"a" | "b">();
  expectTypeOf<Paths<never>>().toBeNever();
  expectTypeOf<"owner.age">().not.toExtend<Paths<Task>>();
});

test("PathValue", () => {
  expectTypeOf<PathValue<Task, "owner.name">>().toEqualTypeOf<string | undefined>();
  expectTypeOf<PathValue<Task, "tags.3">>().toEqualTypeOf<string | undefined>();
  expectTypeOf<PathValue<Task, "span.1">>().toEqualTypeOf<Date>();
  expectTypeOf<PathValue<{ a: 1; b: 2 }, "a" | "b">>().toEqualTypeOf<1 | 2>();
  expectTypeOf<PathValue<{ a: 1 } | { a: 2 }, "a">>().toEqualTypeOf<1 | 2>();
  expectTypeOf<PathValue<Task, never>>().toBeNever();
  // @ts-expect-error no such path
  expectTypeOf<PathValue<Task, "owner.age">>();
  // @ts-expect-error past the end of the tuple
  expectTypeOf<PathValue<Task, "span.2">>();
  // @ts-expect-error the empty path
  expectTypeOf<PathValue<Task, "">>();
});

test("CamelKeys", () => {
  expectTypeOf<CamelKeys<{ due_date: { time_zone: 1 }[] }>>().toEqualTypeOf<{
    dueDate: { timeZone: 1 }[];
  }>();
  expectTypeOf<CamelKeys<readonly [{ a_b: 1 }]>>().toEqualTypeOf<readonly [{ aB: 1 }]>();
  expectTypeOf<keyof CamelKeys<Empty>>().toBeNever();
  expectTypeOf<CamelKeys<{ a_b: 1 } | { c_d: 2 }>>().toEqualTypeOf<{ aB: 1 } | { cD: 2 }>();
  expectTypeOf<CamelKeys<never>>().toBeNever();
  expectTypeOf<{ a_b: 1 }>().not.toExtend<CamelKeys<{ a_b: 1 }>>();
});

test("Json", () => {
  expectTypeOf<{ a: readonly [1, null, { b: "c" }] }>().toExtend<Json>();
  expectTypeOf<[] | Record<string, never> | boolean>().toExtend<Json>();
  expectTypeOf<
    Extract<Date | undefined | bigint | (() => void) | { at: Date }, Json>
  >().toBeNever();
});
