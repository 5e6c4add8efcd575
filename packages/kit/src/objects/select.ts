import type { DistributedOmit, DistributedPick, KeysOfUnion } from "type-fest";

// These read own properties only and build with `Object.fromEntries`, which defines properties
// rather than assigning them. A key named `__proto__` is therefore data like any other.

type Entry<T> = [value: T[keyof T], key: `${Extract<keyof T, string | number>}`];

/** Copies the given keys. A key that the object lacks stays absent. */
export function pick<T extends object, const Key extends KeysOfUnion<T>>(
  object: T,
  keys: readonly Key[],
): DistributedPick<T, Key>;
export function pick(object: Record<PropertyKey, unknown>, keys: readonly PropertyKey[]): object {
  const present = keys.filter((key) => Object.hasOwn(object, key));
  return Object.fromEntries(present.map((key) => [key, object[key]]));
}

/** Copies all but the given keys. Each member of a union keeps its own shape. */
export function omit<T extends object, const Key extends KeysOfUnion<T>>(
  object: T,
  keys: readonly Key[],
): DistributedOmit<T, Key>;
export function omit(object: object, keys: readonly PropertyKey[]): object {
  const copy = { ...object };
  for (const key of keys) Reflect.deleteProperty(copy, key);
  return copy;
}

/** Copies the string-keyed properties that pass `test`. A type guard narrows their values. */
export function pickBy<T extends object, Kept extends T[keyof T]>(
  object: T,
  test: (value: T[keyof T], key: Entry<T>[1]) => value is Kept,
): { [Key in keyof T]?: T[Key] & Kept };
export function pickBy<T extends object>(
  object: T,
  test: (...entry: Entry<T>) => boolean,
): Partial<T>;
export function pickBy(object: object, test: (value: never, key: never) => boolean): object {
  return filter(object, test, true);
}

/** Copies the string-keyed properties that fail `test`. A type guard narrows their values. */
export function omitBy<T extends object, Dropped extends T[keyof T]>(
  object: T,
  test: (value: T[keyof T], key: Entry<T>[1]) => value is Dropped,
): { [Key in keyof T]?: Exclude<T[Key], Dropped> };
export function omitBy<T extends object>(
  object: T,
  test: (...entry: Entry<T>) => boolean,
): Partial<T>;
export function omitBy(object: object, test: (value: never, key: never) => boolean): object {
  return filter(object, test, false);
}

function filter(object: object, test: (...entry: never) => boolean, keep: boolean): object {
  // The overloads above tie `test` to this object's own values and keys.
  const passes = test as (value: unknown, key: string) => boolean;
  return Object.fromEntries(
    Object.entries(object).filter(([key, value]) => passes(value, key) === keep),
  );
}
