type List = readonly unknown[];

/** The tuple without its last element. Where that position is unknown, it gives an array. */
export type Pop<T extends List> = T extends readonly []
  ? []
  : T extends readonly [...infer Rest, unknown]
    ? Rest
    : T[number][];

/** The tuple with `Item` added at the end. */
export type Push<T extends List, Item> = [...T, Item];

/** The tuple with `Item` added at the start. */
export type Unshift<T extends List, Item> = [Item, ...T];

/** The elements of `A`, then those of `B`. */
export type Concat<A extends List, B extends List> = [...A, ...B];

/** The number of elements, or `number` for an array. */
export type Length<T extends List> = T["length"];

/** Every member of a tuple. Unlike `ArrayElement`, it accepts nothing but a list. */
export type TupleToUnion<T extends List> = T[number];

/** An object in which each element is both a key and that key's value. */
export type TupleToObject<T extends readonly PropertyKey[]> = T extends unknown
  ? { [Key in T[number]]: Key }
  : never;

/** What `Promise.all` resolves to. */
export type AwaitedAll<T extends List> = { -readonly [I in keyof T]: Awaited<T[I]> };

type Blank = false | 0 | 0n | "" | null | undefined | readonly [] | Record<PropertyKey, never>;

/** `true` if the element can never be blank, `false` if it always is, else `boolean`. */
type IsFilled<T> = T extends Blank
  ? false
  : [Extract<Exclude<Blank, object> | [], T>] extends [never]
    ? true
    : boolean;

/**
 * Whether some element is neither falsy nor an empty tuple or object, or `boolean` when that
 * depends on the values.
 */
export type AnyOf<T extends List> = Scan<T, false>;

type Scan<T extends List, SoFar> = T extends readonly [infer Head, ...infer Rest]
  ? false extends IsFilled<Head>
    ? Scan<Rest, SoFar | IsFilled<Head>>
    : [Head] extends [never]
      ? Scan<Rest, SoFar>
      : true
  : SoFar | IsFilled<T[number]>;
