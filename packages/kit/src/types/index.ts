export type {
  IsEqual as Equal,
  JsonValue as Json,
  PartialDeep as DeepPartial,
  ReadonlyDeep as DeepReadonly,
  RequiredDeep as DeepRequired,
  Writable as Mutable,
  ArrayElement,
  UnionToIntersection,
} from "type-fest";
export type { DeepMerge } from "./deep-merge.ts";
export type { Brand, Expect, If } from "./logic.ts";
export type { Paths, PathValue } from "./paths.ts";
