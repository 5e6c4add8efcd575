import {
  allOf,
  anyOf,
  isCustomField,
  negate,
  printFilter,
  type Comparison,
  type Filter,
  type FilterField,
  type FilterOperator,
} from "@taskloom/shared";
import type { ProjectOf, WorkspaceTypes } from "../workspace.ts";
import type { FilterFields, Having, ValueFor } from "./fields.ts";

/** A finished filter, which lets through only tasks of `P`. Give it to a list as `q`. */
export interface FilterOf<P extends string> {
  /** The project that it was started with, if it was. */
  readonly project: P | undefined;
  /** The filter as a tree. */
  readonly tree: Filter;
  /** The filter in the filter language. */
  toString(): string;
  toJSON(): string;
}

type Branch<Fields, P extends string> = (empty: Chain<Fields, P>) => FilterOf<P>;

/** Each step gives a new filter, which also asks for what the step says. */
interface Chain<Fields, P extends string> extends FilterOf<P> {
  /** Is this value, or one of these; a list of labels or options has one of them. */
  is<Name extends keyof Fields>(
    field: Name,
    value: ValueFor<Fields, Name> | readonly ValueFor<Fields, Name>[],
  ): Chain<Fields, P>;
  isNot: Chain<Fields, P>["is"];
  compare<Name extends keyof Having<Fields, "compare">>(
    field: Name,
    operator: Comparison,
    value: ValueFor<Fields, Name>,
  ): Chain<Fields, P>;
  contains(field: keyof Having<Fields, "contains">, text: string): Chain<Fields, P>;
  isEmpty(field: keyof Having<Fields, "empty">): Chain<Fields, P>;
  isSet(field: keyof Having<Fields, "empty">): Chain<Fields, P>;
  /** Has this phrase in its key, title, description or comments. */
  search(phrase: string): Chain<Fields, P>;
  /** Passes at least one of the branches. */
  anyOf(...branches: Branch<Fields, P>[]): Chain<Fields, P>;
  not(branch: Branch<Fields, P>): Chain<Fields, P>;
}

/** A filter that is being built, typed by the statuses and fields of the projects `P`. */
export type FilterBuilder<
  W extends WorkspaceTypes = WorkspaceTypes,
  P extends ProjectOf<W> = ProjectOf<W>,
> = Chain<FilterFields<W, P>, P>;

type Value = string | number | boolean | { readonly keyword: string };
type AnyFields = Record<FilterField, { value: Value; tests: "compare" | "contains" | "empty" }>;

function term(field: FilterField, operator: FilterOperator, values: readonly Value[]): Filter {
  if (values.length === 0) return nothing();
  const written = values.map((value) => (typeof value === "object" ? value : String(value)));
  return { kind: "term", field, operator, values: written };
}

/** The language has no word for "no task", but nothing is below the lowest priority. */
const nothing = (): Filter => term("priority", "<", ["none"]);
const isEverything = (filter: Filter): boolean =>
  filter.kind === "and" && filter.items.length === 0;

function chain(tree: Filter, project: string | undefined): Chain<AnyFields, string> {
  const and = (filter: Filter) => chain(allOf([tree, filter]), project);
  const branchOf = (branch: Branch<AnyFields, string>): Filter =>
    branch(chain(allOf([]), project)).tree;
  // For text, `:` would ask for a part of it. For the rest the two are the same.
  const is = (field: FilterField, value: Value | readonly Value[]): Filter =>
    term(field, field === "title" || isCustomField(field) ? "=" : ":", [value].flat());
  const empty = (field: FilterField): Filter => term(field, ":", [{ keyword: "none" }]);

  return {
    project,
    tree,
    toString: () => printFilter(tree),
    toJSON: () => printFilter(tree),
    is: (field, value) => and(is(field, value)),
    isNot: (field, value) => and(negate(is(field, value))),
    compare: (field, operator, value) => and(term(field, operator, [value])),
    contains: (field, text) => and(term(field, ":", [text])),
    isEmpty: (field) => and(empty(field)),
    isSet: (field) => and(negate(empty(field))),
    search: (text) => and(text.trim() === "" ? allOf([]) : { kind: "text", text }),
    anyOf(...branches) {
      const [first = nothing(), ...others] = branches.map(branchOf);
      return and([first, ...others].some(isEverything) ? allOf([]) : anyOf([first, ...others]));
    },
    not(branch) {
      const filter = branchOf(branch);
      return and(isEverything(filter) ? nothing() : negate(filter));
    },
  };
}

/** Starts a filter that lets through every task, or every task of `project`. */
export function startFilter(project?: string): FilterOf<string> {
  return chain(project === undefined ? allOf([]) : term("project", ":", [project]), project);
}
