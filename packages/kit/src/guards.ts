import { describe } from "./describe.ts";

/** Where a piece of asynchronous work stands. Data and error exist only in their own states. */
export type AsyncState<T, E = Error> =
  | { readonly status: "idle" }
  | { readonly status: "loading" }
  | { readonly status: "success"; readonly data: T }
  | { readonly status: "error"; readonly error: E };

/** Ends an exhaustive `switch`: a new member of the union stops this call from compiling. */
export function assertNever(value: never): never {
  throw new Error(`Unhandled case: ${describe(value)}`);
}

/** Narrows away `null` and `undefined`, and nothing else: `0`, `false` and `""` are values. */
export function isDefined<T>(value: T): value is NonNullable<T> {
  return value !== null && value !== undefined;
}

/** States that a value is present where the compiler cannot see it, and throws if it is not. */
export function assertDefined<T>(value: T, message?: string): asserts value is NonNullable<T> {
  if (!isDefined(value)) throw new Error(message ?? `Expected a value, got ${describe(value)}`);
}
