import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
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

const boom = new Error("boom");
const explode = () => {
  throw boom;
};

test("a step runs only on its own side", () => {
  const step = vi.fn();
  expect(map(err("no"), step)).toEqual(err("no"));
  expect(andThen(err("no"), step)).toEqual(err("no"));
  expect(mapErr(ok(0), step)).toEqual(ok(0));
  expect(step).not.toHaveBeenCalled();
  expect(map(ok(2), String)).toEqual({ ok: true, value: "2" });
  expect(mapErr(err(2), String)).toEqual({ ok: false, error: "2" });
});

test("combine gives every value, or the first error", () => {
  expect(combine([])).toEqual(ok([]));
  expect(combine([ok(0), ok(), ok([1])])).toEqual(ok([0, undefined, [1]]));
  expect(combine([ok(1), err("first"), err("second")])).toEqual(err("first"));
});

test("attempt turns a throw into an error", () => {
  expect(attempt(() => 1)).toEqual(ok(1));
  expect(attempt(explode)).toEqual(err(boom));
  expect(attempt(explode, (cause) => ({ cause }))).toEqual(err({ cause: boom }));
});

test("attemptAsync catches a rejection, and a throw before the promise", async () => {
  expect(await attemptAsync(async () => 1)).toEqual(ok(1));
  expect(await attemptAsync(() => Promise.reject(boom), String)).toEqual(err("Error: boom"));
  expect(await attemptAsync(explode)).toEqual(err(boom));
});

test("unwrapOrThrow always throws an Error that says what went wrong", () => {
  expect(unwrapOrThrow(ok(false))).toBe(false);
  expect(() => unwrapOrThrow(err(boom))).toThrow(boom);
  expect(() => unwrapOrThrow(err({ code: "GONE" }))).toThrow(
    expect.objectContaining({
      message: 'Unwrapped a failed Result: {"code":"GONE"}',
      cause: { code: "GONE" },
    }),
  );
  expect(() => unwrapOrThrow(err({ size: 1n }))).toThrow("Unwrapped a failed Result");
});

describe("laws", () => {
  const seeded = { seed: 1 };
  const result: fc.Arbitrary<Result<number, string>> = fc.oneof(
    fc.integer().map((value) => ok(value)),
    fc.string().map((error) => err(error)),
  );
  const step = fc.func(result);
  const transform = fc.func(fc.integer());

  test("ok is the identity of andThen, on either side", async () => {
    await fc.assert(
      fc.property(fc.integer(), result, step, (value, r, f) => {
        expect(andThen(ok(value), f)).toEqual(f(value));
        expect(andThen(r, (each) => ok(each))).toEqual(r);
      }),
      seeded,
    );
  });

  test("andThen is associative", async () => {
    await fc.assert(
      fc.property(result, step, step, (r, f, g) => {
        expect(andThen(andThen(r, f), g)).toEqual(andThen(r, (value) => andThen(f(value), g)));
      }),
      seeded,
    );
  });

  test("map and mapErr keep identity and composition", async () => {
    await fc.assert(
      fc.property(result, transform, transform, (r, f, g) => {
        expect(map(r, (value) => value)).toEqual(r);
        expect(mapErr(r, (error) => error)).toEqual(r);
        expect(map(map(r, f), g)).toEqual(map(r, (value) => g(f(value))));
        expect(mapErr(mapErr(r, f), g)).toEqual(mapErr(r, (error) => g(f(error))));
      }),
      seeded,
    );
  });

  test("combine is a chain of andThen", async () => {
    await fc.assert(
      fc.property(fc.array(result, { maxLength: 4 }), (results) => {
        const chained = results.reduce<Result<number[], string>>(
          (all, next) => andThen(all, (values) => map(next, (value) => [...values, value])),
          ok([]),
        );
        expect(combine(results)).toEqual(chained);
      }),
      seeded,
    );
  });
});
