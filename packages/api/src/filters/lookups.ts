import { assertNever, groupBy, isDefined } from "@taskloom/kit";
import {
  foldText,
  kindOf,
  markWords,
  type Comparison,
  type Criterion,
  type Field,
  type FieldType,
  type Scalar,
  type ValueTest,
} from "@taskloom/shared";
import { and, or, sql, type Sql } from "../core/sql.ts";
import { queryFor } from "../search/lexemes.ts";

/** A test that is answered by rows of another table, each of which has a `task_id`. */
export interface Lookup {
  table: Sql;
  /** Tests a row `v`. */
  test: Sql;
  /** What an index can add to `test` when looking for the rows of all tasks at once. */
  indexed?: Sql | undefined;
}

/** The types of field whose values are not text. */
const HOLDS: Partial<Record<FieldType, string>> = {
  number: "number",
  money: "number",
  checkbox: "boolean",
};

type Of<Kind> = Extract<Criterion, { kind: Kind }>;

/** The texts that contain some text. The index proposes them, and the folded text decides. */
export function textLookup(workspaceId: string, { within, text }: Of<"text">): Lookup {
  const folded = foldText(text);
  const wanted = markWords(folded);
  const query = queryFor(workspaceId, within === "task" ? ["title", "body"] : ["title"], folded);
  return {
    table: sql`search_text`,
    test: and([
      ...(within === "task" ? [] : [sql`v.part = 'title'`]),
      within === "whole title" ? sql`v.folded = ${wanted}` : sql`strpos(v.folded, ${wanted}) > 0`,
    ]),
    // The planner takes any prefix for a common one and may read the whole table. It cannot see
    // into a subquery, and then always uses the index.
    indexed: query === undefined ? undefined : sql`v.words @@ (SELECT ${query}::tsquery)`,
  };
}

/** The values that meet all of `criteria`, which are about one key: both ends of a range are one scan. */
export function valueLookup(criteria: readonly Of<"custom">[]): Lookup {
  const fields = new Map(criteria[0]?.cases.map(({ field }) => [field.id, field]));
  const tests = [...fields.values()].map((field) =>
    and([
      sql`v.field_id = ${field.id}::uuid`,
      ...criteria.map(({ cases }) =>
        anyTest(
          field,
          cases.filter((each) => each.field.id === field.id).map(({ test }) => test),
        ),
      ),
    ]),
  );
  return { table: sql`field_value`, test: or(tests) };
}

/** `items` of an `and`, with the tests of each custom field put together. */
export function gatherCustom(items: readonly Criterion[]): {
  custom: Of<"custom">[][];
  others: Criterion[];
} {
  const custom = items.filter((item) => item.kind === "custom");
  return {
    custom: Object.values(groupBy(custom, ({ key }) => key)).filter(isDefined),
    others: items.filter((item) => item.kind !== "custom"),
  };
}

function anyTest(field: Field, tests: ValueTest[]): Sql {
  return or(tests.map((test) => valueTest(field, test)));
}

function valueTest(field: Field, test: ValueTest): Sql {
  switch (test.kind) {
    case "present":
      return sql`v.value IS NOT NULL`;
    case "invalid":
      // The sort keys are null too, and they are indexed.
      return sql`(v.value IS NULL AND v.sort_number IS NULL AND v.sort_text IS NULL)`;
    case "is":
      return isValue(field, test.value);
    case "contains":
      return sql`strpos(v.folded, ${test.text}) > 0`;
    case "equals":
      return sql`v.folded = ${test.text}`;
    case "compare":
      return compareKey(OPERATORS[test.operator], test.sortKey);
    default:
      return assertNever(test);
  }
}

/** SQL for each comparison, so that no text from a filter is ever part of a statement. */
export const OPERATORS: Record<Comparison | "=", Sql> = {
  "<": sql`<`,
  "<=": sql`<=`,
  "=": sql`=`,
  ">=": sql`>=`,
  ">": sql`>`,
};

function compareKey(operator: Sql, key: number | string): Sql {
  return typeof key === "number"
    ? sql`v.sort_number ${operator} ${String(key)}::float8`
    : sql`v.sort_text ${operator} ${key}`;
}

function isValue(field: Field, value: Scalar): Sql {
  if (field.type === "multi_select") {
    // As `field_value_options_idx` spells it.
    return sql`(
      jsonb_typeof(v.value) = 'array'
      AND jsonb_set('{}', ARRAY[v.field_id::text], v.value) @> ${JSON.stringify({ [field.id]: [value] })}::jsonb
    )`;
  }
  // A group's value may be that of another project's field, of another type.
  if (typeof value !== (HOLDS[field.type] ?? "string")) return sql`false`;
  const key = kindOf(field).sortKey(value, field);
  const sameKey = compareKey(OPERATORS["="], key);
  // Different texts can have the same key.
  return typeof key === "number" ? sameKey : sql`(${sameKey} AND v.value #>> '{}' = ${value})`;
}
