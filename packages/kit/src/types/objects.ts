import type { PartialDeep, Simplify } from "type-fest";

/** Every property optional, at every depth. Lists stay whole, since `deepMerge` replaces them. */
export type DeepPartial<T> = PartialDeep<T, { recurseIntoArrays: false }>;

/** The properties whose type is assignable to `Value`. An optional one is judged as if present. */
export type PickByType<T, Value> = {
  [Key in keyof T as Required<T>[Key] extends Value ? Key : never]: T[Key];
};

/** A `getName` function for each string key `name`. */
export type Getters<T extends object> = {
  [Key in keyof T as Key extends string ? `get${Capitalize<Key>}` : never]-?: () => T[Key];
};

/** A `setName` function for each string key `name`. */
export type Setters<T extends object> = {
  [Key in keyof T as Key extends string ? `set${Capitalize<Key>}` : never]-?: (
    value: T[Key],
  ) => void;
};

/** `Key` if it is a literal that `T` lacks, and otherwise `never`, which no argument can be. */
export type NewKey<Key extends string, T> = string extends Key
  ? never
  : [Extract<Key, keyof T>] extends [never]
    ? Key
    : never;

/** A builder whose result type grows with each option. A key given twice does not compile. */
export interface Chainable<Options extends object = object> {
  option<Key extends string, Value>(
    key: Key & NewKey<Key, Options>,
    value: Value,
  ): Chainable<Simplify<Options & Record<Key, Value>>>;
  get(): Options;
}
