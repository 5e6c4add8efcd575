import type { Primitive } from "type-fest";

/** What a merge replaces whole. */
type Leaf =
  | Primitive
  | readonly unknown[]
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PromiseLike<unknown>
  | ((...args: never) => unknown);

/** The keys and modifiers alone, since clashing values would reduce an intersection to `never`. */
type Shape<T> = { [Key in keyof T]: unknown };

type MergeKeys<Base, Patch, Keys = Shape<Base> & Shape<Patch>> = {
  [Key in keyof Keys]: Key extends keyof Patch
    ? Key extends keyof Base
      ? DeepMerge<Base[Key], Patch[Key]>
      : Patch[Key]
    : Base[Key & keyof Base];
};

/** What `deepMerge` gives: objects merge, `undefined` keeps the base, anything else replaces it. */
export type DeepMerge<Base, Patch> = Patch extends undefined
  ? Base
  : Patch extends Leaf
    ? Patch
    : unknown extends Patch
      ? Patch
      : Base extends Leaf
        ? Patch
        : MergeKeys<Base, Patch>;
