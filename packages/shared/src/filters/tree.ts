/** The fields that every task has, in the order in which they are offered. */
export const BUILT_IN_FIELDS = [
  "status",
  "priority",
  "assignee",
  "label",
  "due",
  "cycle",
  "estimate",
  "parent",
  "blocked",
  "project",
  "category",
  "creator",
  "created",
  "updated",
  "completed",
  "title",
  "key",
  "archived",
] as const;
export type BuiltInField = (typeof BUILT_IN_FIELDS)[number];

/** A custom field as filters, sorts and groups name it. */
export type CustomFieldName = `fields.${string}`;
export type FilterField = BuiltInField | CustomFieldName;

export type Comparison = "<" | "<=" | ">" | ">=";
/** `:` and `=` differ only for text, where `:` asks for a part and `=` for the whole. */
export type FilterOperator = ":" | "=" | Comparison;

/**
 * A string is always itself. A keyword is an unquoted `none`, `invalid`, `me` or day such as
 * `today+7d`, so an option that is really called "none" is never taken for an empty value.
 */
export type FilterValue = string | { keyword: string };

/** Holds if it holds for one of its values. */
export interface FilterTerm {
  kind: "term";
  field: FilterField;
  operator: FilterOperator;
  values: FilterValue[];
}

/** A filter as written. Build one with `allOf`, `anyOf` and `negate`, which keep it flat. */
export type Filter =
  | { kind: "and" | "or"; items: Filter[] }
  | { kind: "not"; item: Filter }
  | { kind: "text"; text: string }
  | FilterTerm;

/** Where something stands in a filter's text, in the units of `String.prototype.slice`. */
export interface Span {
  position: number;
  length: number;
}

/** What is wrong with a filter's text. `suggestion` can be put in place of the span. */
export interface FilterProblem extends Span {
  message: string;
  suggestion?: string | undefined;
}

/** Whether `name` is that of a custom field, such as `fields.points`. */
export function isCustomField(name: string): name is CustomFieldName {
  return name.startsWith("fields.");
}

/** The `points` of `fields.points`. */
export function customKey(name: CustomFieldName): string {
  return name.slice("fields.".length);
}

/** Holds when all of `filters` do. With none it lets every task through, and prints as nothing. */
export function allOf(filters: readonly Filter[]): Filter {
  return join("and", filters);
}

/** Holds when one of `filters` does. */
export function anyOf(filters: readonly [Filter, ...Filter[]]): Filter {
  return join("or", filters);
}

function join(kind: "and" | "or", filters: readonly Filter[]): Filter {
  const items = filters.flatMap((filter) => (filter.kind === kind ? filter.items : [filter]));
  return items.length === 1 && items[0] ? items[0] : { kind, items };
}

/** Holds for exactly the tasks that `filter` leaves out. */
export function negate(filter: Filter): Filter {
  return filter.kind === "not" ? filter.item : { kind: "not", item: filter };
}

/** Every term and text of `filter`, from left to right. */
export function leavesOf(filter: Filter): Extract<Filter, { kind: "term" | "text" }>[] {
  if (filter.kind === "term" || filter.kind === "text") return [filter];
  return filter.kind === "not" ? leavesOf(filter.item) : filter.items.flatMap(leavesOf);
}
