export type {
  ArrayElement,
  CamelCase,
  CamelCasedPropertiesDeep as CamelKeys,
  FirstArrayElement as First,
  Includes,
  IsEqual as Equal,
  JsonValue as Json,
  LastArrayElement as Last,
  MergeExclusive as Exclusive,
  ReadonlyDeep as DeepReadonly,
  RequiredDeep as DeepRequired,
  SetReadonly,
  StringLength,
  Trim,
  UnionToIntersection,
  Writable as Mutable,
} from "type-fest";
export type { DeepMerge } from "./deep-merge.ts";
export type { Brand, Expect, If } from "./logic.ts";
export type { Chainable, DeepPartial, Getters, PickByType, Setters } from "./objects.ts";
export type { Paths, PathValue } from "./paths.ts";
export type { Absolute, RouteParams } from "./strings.ts";
export type {
  AnyOf,
  AwaitedAll,
  Concat,
  Length,
  Pop,
  Push,
  TupleToObject,
  TupleToUnion,
  Unshift,
} from "./tuples.ts";
