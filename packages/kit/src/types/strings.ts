import type { Simplify } from "type-fest";

/** The digits of a number, or of its text, with no sign: `-1.5` gives `"1.5"`. */
export type Absolute<N extends number | bigint | `${number}`> = N extends unknown
  ? `${N}` extends `${"-" | "+"}${infer Digits}`
    ? Digits
    : `${N}`
  : never;

type SegmentParams<Segment extends string> = Segment extends `[[...${infer Name}]]`
  ? Partial<Record<Name, string[]>>
  : Segment extends `[...${infer Name}]`
    ? Record<Name, string[]>
    : Segment extends `:${infer Name}?`
      ? Partial<Record<Name, string>>
      : Segment extends `[${infer Name}]` | `:${infer Name}`
        ? Record<Name, string>
        : unknown;

type Collect<Route extends string, Found> = Route extends `${infer Segment}/${infer Rest}`
  ? Collect<Rest, Found & SegmentParams<Segment>>
  : Simplify<Found & SegmentParams<Route>>;

/** The parameters of a route written with `:id`, `:id?`, `[id]`, `[...rest]` or `[[...rest]]`. */
export type RouteParams<Route extends string> = string extends Route
  ? Partial<Record<string, string | string[]>>
  : Collect<Route, unknown>;
