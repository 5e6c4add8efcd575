import { describe } from "./describe.ts";

/** The outcome of work that succeeded. */
export interface Ok<T> {
  readonly ok: true;
  readonly value: T;
}

/** The outcome of work that failed in a way its caller is expected to handle. */
export interface Err<E> {
  readonly ok: false;
  readonly error: E;
}

/** A value or an expected failure. It is plain data: it narrows on `ok` and survives JSON. */
export type Result<T, E> = Ok<T> | Err<E>;

type AnyResult = Result<unknown, unknown>;

/** The value type of a Result. Unlike inferring `T`, it also fits a union of different Results. */
export type ValueOf<R> = R extends Ok<infer T> ? T : never;

/** The error type of a Result, or of a union of them. */
export type ErrorOf<R> = R extends Err<infer E> ? E : never;

/** Wraps a value as a success. */
export function ok(): Ok<undefined>;
export function ok<T>(value: T): Ok<T>;
export function ok(value?: unknown): Ok<unknown> {
  return { ok: true, value };
}

/** Wraps an expected failure. Literals stay literal, so errors form discriminated unions. */
export function err<const E>(error: E): Err<E> {
  return { ok: false, error };
}

/** Transforms the value of a success and passes a failure through. */
export function map<R extends AnyResult, T>(
  result: R,
  transform: (value: ValueOf<R>) => T,
): Result<T, ErrorOf<R>>;
export function map(result: AnyResult, transform: (value: unknown) => unknown): AnyResult {
  return result.ok ? ok(transform(result.value)) : result;
}

/** Transforms the error of a failure and passes a success through. */
export function mapErr<R extends AnyResult, E>(
  result: R,
  transform: (error: ErrorOf<R>) => E,
): Result<ValueOf<R>, E>;
export function mapErr(result: AnyResult, transform: (error: unknown) => unknown): AnyResult {
  return result.ok ? result : err(transform(result.error));
}

/** Runs a next step that can itself fail. The error types of both steps add up. */
export function andThen<R extends AnyResult, Next extends AnyResult>(
  result: R,
  next: (value: ValueOf<R>) => Next,
): Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function andThen(result: AnyResult, next: (value: unknown) => AnyResult): AnyResult {
  return result.ok ? next(result.value) : result;
}

/** Gives every value in order, or the first failure. A tuple keeps the type of each position. */
export function combine<const Results extends readonly AnyResult[]>(
  results: Results,
): Result<{ -readonly [I in keyof Results]: ValueOf<Results[I]> }, ErrorOf<Results[number]>>;
export function combine(results: readonly AnyResult[]): AnyResult {
  const values: unknown[] = [];
  for (const result of results) {
    if (!result.ok) return result;
    values.push(result.value);
  }
  return ok(values);
}

/** Rejects a promise-returning function, whose failure would escape a synchronous `try`. */
type Synchronous<T> = 0 extends 1 & T
  ? unknown
  : [Extract<T, PromiseLike<unknown>>] extends [never]
    ? unknown
    : "Use attemptAsync for a function that returns a promise";

/** Runs code that throws and gives a Result instead. `toError` gives the failure a type. */
export function attempt<T, E = unknown>(
  work: (() => T) & Synchronous<T>,
  toError?: (thrown: unknown) => E,
): Result<T, NoInfer<E>>;
export function attempt(work: () => unknown, toError?: (thrown: unknown) => unknown): AnyResult {
  try {
    return ok(work());
  } catch (thrown) {
    return err(toError ? toError(thrown) : thrown);
  }
}

/** Like {@link attempt}, for work that rejects, or throws before it returns its promise. */
export function attemptAsync<T, E = unknown>(
  work: () => PromiseLike<T> | T,
  toError?: (thrown: unknown) => E,
): Promise<Result<T, NoInfer<E>>>;
export async function attemptAsync(
  work: () => unknown,
  toError?: (thrown: unknown) => unknown,
): Promise<AnyResult> {
  try {
    return ok(await work());
  } catch (thrown) {
    return err(toError ? toError(thrown) : thrown);
  }
}

/** Gives the value or throws. An error that is not an `Error` becomes the `cause` of one. */
export function unwrapOrThrow<T = never>(result: Result<T, unknown>): T {
  if (result.ok) return result.value;
  if (result.error instanceof Error) throw result.error;
  throw new Error(`Unwrapped a failed Result: ${describe(result.error)}`, { cause: result.error });
}
