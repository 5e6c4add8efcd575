import type { Field } from "../fields/schema.ts";
import type { Comparison } from "./tree.ts";

/** One value of a custom field, or one item of a list. */
export type Scalar = string | number | boolean;

/** A test of the value that a task has for one custom field. Text is folded by `foldText`. */
export type ValueTest =
  | { kind: "present" | "invalid" }
  | { kind: "is"; value: Scalar }
  | { kind: "contains" | "equals"; text: string }
  | { kind: "compare"; operator: Comparison; sortKey: number | string };

/** The built-in fields that are tested against a set of values. */
export type SetField =
  | "project"
  | "status"
  | "category"
  | "priority"
  | "assignee"
  | "creator"
  | "label"
  | "cycle"
  | "archived"
  | "blocked"
  | "parent"
  | "key";

/**
 * What a filter means in one workspace, for one reader, at one moment: its names are looked up
 * and its days worked out. Both the SQL and the in-memory predicate are made from this, which is
 * why they agree. A test of a missing value is false, so its negation is true.
 */
export type Criterion =
  | { kind: "and" | "or"; items: Criterion[] }
  | { kind: "not"; item: Criterion }
  | { kind: "in"; field: SetField; values: string[] }
  | {
      kind: "empty";
      field:
        "assignee" | "creator" | "label" | "due" | "cycle" | "estimate" | "parent" | "completed";
    }
  | { kind: "due"; operator: Comparison | "="; day: string }
  | { kind: "estimate"; operator: Comparison | "="; size: number }
  | { kind: "time"; field: "created" | "updated" | "completed"; operator: "<" | ">="; time: number }
  | { kind: "text"; within: "task" | "title" | "whole title"; text: string }
  /** Holds if one of `cases` does. Each is about the field with this key in one project. */
  | { kind: "custom"; key: string; cases: { project: string; field: Field; test: ValueTest }[] };

/** Holds for no task. */
export const NEVER: Criterion = { kind: "or", items: [] };

/** Joins criteria, and keeps the result flat. */
export function combineCriteria(kind: "and" | "or", criteria: readonly Criterion[]): Criterion {
  const items = criteria.flatMap((each) => (each.kind === kind ? each.items : [each]));
  return items.length === 1 && items[0] ? items[0] : { kind, items };
}

/** Whether `difference`, that of a value less its bound, satisfies `operator`. */
export function satisfies(difference: number, operator: Comparison | "="): boolean {
  if (difference === 0) return operator.includes("=");
  return operator.startsWith(difference < 0 ? "<" : ">");
}
