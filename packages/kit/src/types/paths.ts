import type { Get, Paths as AllPaths } from "type-fest";

/** Every dotted path into `T`, such as `"owner.name"` or `"tags.0"`, up to six steps long. */
export type Paths<T> = Extract<AllPaths<T>, string>;

/** The type at a dotted path. It includes `undefined` when a step on the way may be absent. */
export type PathValue<T, Path extends Paths<T>> = Get<T, Path>;
