import { allOf, negate, type Filter, type FilterTerm } from "./tree.ts";

/**
 * One of the parts of a filter that must all hold. A chip with a term can be edited with pickers;
 * text and a part with `or` are shown as `printFilter(chip.filter)`.
 */
export interface Chip {
  negated: boolean;
  filter: FilterTerm | Exclude<Filter, { kind: "term" | "not" }>;
}

/** A filter as a row of chips. `fromChips` gives the same filter back. */
export function toChips(filter: Filter): Chip[] {
  return (filter.kind === "and" ? filter.items : [filter]).map((item) => toChip(item, false));
}

function toChip(filter: Filter, negated: boolean): Chip {
  return filter.kind === "not" ? toChip(filter.item, !negated) : { negated, filter };
}

/** The filter of a row of chips. A term whose last value was taken away is left out. */
export function fromChips(chips: readonly Chip[]): Filter {
  return allOf(
    chips
      .filter(({ filter }) => filter.kind !== "term" || filter.values.length > 0)
      .map(({ negated, filter }) => (negated ? negate(filter) : filter)),
  );
}
