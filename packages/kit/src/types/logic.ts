import type { Tagged } from "type-fest";

/** `Then` for `true`, `Else` for `false`, and both for `boolean`. */
export type If<Condition extends boolean, Then, Else> = Condition extends true ? Then : Else;

/** Compiles only when given `true`: `Expect<Equal<A, B>>` is an assertion about types. */
export type Expect<Condition extends true> = Condition;

/** A `T` that no other `T` can stand in for. Make one by parsing, so the name is a promise kept. */
export type Brand<T, Name extends string> = Tagged<T, Name>;
