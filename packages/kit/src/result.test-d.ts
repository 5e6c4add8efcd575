import { expectTypeOf, test } from "vitest";
import {
  andThen,
  attempt,
  attemptAsync,
  combine,
  err,
  map,
  mapErr,
  ok,
  unwrapOrThrow,
  type Result,
} from "./result.ts";

declare const count: Result<number, "missing">;
declare const title: Result<string, "blank">;

test("a value cannot be read before the check", () => {
  // @ts-expect-error it may be a failure
  expectTypeOf(count.value);
  if (count.ok) expectTypeOf(count.value).toBeNumber();
  else expectTypeOf(count.error).toEqualTypeOf<"missing">();
  expectTypeOf(unwrapOrThrow(count)).toBeNumber();
});

test("each step keeps the other side's type, and errors add up", () => {
  expectTypeOf(map(count, String)).toEqualTypeOf<Result<string, "missing">>();
  expectTypeOf(mapErr(count, (error) => error.length)).toEqualTypeOf<Result<number, number>>();
  const next = andThen(count, (n) => (n > 9 ? err("big") : n < 0 ? err("small") : ok(n > 1)));
  expectTypeOf(next).toEqualTypeOf<Result<boolean, "missing" | "big" | "small">>();
});

test("an inferred union of several failures can be passed on", () => {
  const check = (n: number) =>
    n > 9 ? err({ code: "big" }) : n < 0 ? err({ code: "small" }) : ok(n);
  expectTypeOf(mapErr(map(check(1), String), ({ code }) => code)).toEqualTypeOf<
    Result<string, "big" | "small">
  >();
});

test("combine keeps positions", () => {
  expectTypeOf(combine([count, title])).toEqualTypeOf<
    Result<[number, string], "missing" | "blank">
  >();
  expectTypeOf(combine([count].slice())).toEqualTypeOf<Result<number[], "missing">>();
});

test("what is thrown is unknown until it is mapped", () => {
  expectTypeOf(attempt(() => 1)).toEqualTypeOf<Result<number, unknown>>();
  expectTypeOf(attempt((): unknown => 1, String)).toEqualTypeOf<Result<unknown, string>>();
  expectTypeOf(attempt(() => JSON.parse("1")).ok).toBeBoolean();
  expectTypeOf(attemptAsync(async () => 1, String)).resolves.toEqualTypeOf<
    Result<number, string>
  >();
  // @ts-expect-error nothing makes the error a string
  expectTypeOf<Result<number, string>>(attempt(() => 1));
  // @ts-expect-error a rejection would escape
  attempt(async () => 1);
});
