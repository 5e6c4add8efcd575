import { map, ok } from "@taskloom/kit";
import {
  filterOfRange,
  isCustomField,
  kindOf,
  LIMITS,
  printFilter,
  TaskScope,
  type Breakdown,
  type BuiltInBreakdown,
  type Field,
  type GetBreakdown,
  type GroupValue,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { among, personRefOf, sql, type Sql } from "../core/sql.ts";
import type { ReaderScope } from "../filters/vocabulary.ts";
import { keyOfTask, taskJoins } from "../tasks/present.ts";
import { compileScope, findFields, type CompiledScope } from "../views/scope-sql.ts";
import { countByCategory, type Tally } from "./counts.ts";
import { settleRange } from "./range.ts";

/** Tasks are counted by what they store, which is cheap. Only each group is then given its name. */
interface Source {
  /** Follows `task t`. */
  joins?: Sql;
  held: Sql;
  /** The group's value, from `t.held`, the project `p` and the status `s`. */
  value?: Sql;
  /** The custom field, if that is what it is. */
  field?: Field | undefined;
}

const NOTHING = sql`0`;

const SOURCES: Record<BuiltInBreakdown, Source> = {
  project: { held: NOTHING, value: sql`p.key` },
  status: { held: NOTHING, value: sql`s.key` },
  category: { held: NOTHING, value: sql`s.category` },
  priority: { held: sql`t.priority` },
  assignee: { held: sql`t.assignee_id`, value: personRefOf(sql`t`, sql`held`) },
  creator: { held: sql`t.creator_id`, value: personRefOf(sql`t`, sql`held`) },
  cycle: { held: sql`t.cycle` },
  estimate: { held: sql`t.estimate` },
  parent: { held: sql`t.parent_id`, value: keyOfTask(sql`t.workspace_id`, sql`t.held`) },
  blocked: { held: sql`t.blocked` },
  due: { held: sql`t.due` },
  label: {
    joins: sql`LEFT JOIN (
      task_label tl
      JOIN label l ON l.workspace_id = tl.workspace_id AND l.id = tl.label_id AND l.trashed_at IS NULL
    ) ON tl.workspace_id = t.workspace_id AND tl.task_id = t.id`,
    held: sql`l.name`,
  },
};

interface Row {
  value: GroupValue;
  tasks: number;
  estimate: number;
  tallies: Tally[];
}

/** Counts tasks by the value of one field, as they are now. Needs a snapshot. */
export async function getBreakdown(
  scope: ReaderScope,
  input: GetBreakdown,
): Promise<Outcome<Breakdown>> {
  const range = await settleRange(scope, input);
  if (!range.ok) return range;
  const { project, q, by } = input;
  const within = input.tasks === "all" ? [] : [filterOfRange(input.tasks, range.value)];
  const tasks = TaskScope.parse({
    project,
    q,
    within,
    timeZone: range.value.timeZone,
    archived: true,
  });
  const compiled = await compileScope(scope, tasks, "count");
  if (!compiled.ok) return compiled;
  const source = sourceOf(by, compiled.value);
  if (!source.ok) return source;
  const { joins = sql``, held, value = sql`t.held`, field } = source.value;

  // Texts that differ only in case or accents are one group, as they are to a filter.
  const rows = await scope.db.$queryRaw<Row[]>`
    WITH tally AS (
      SELECT t.workspace_id, t.project_id, t.status_id, (${held}) AS held,
        ${field ? sql`v.folded` : sql`NULL::text`} AS folded,
        count(*) AS tasks, sum(t.estimate::numeric) AS estimate
      FROM (SELECT t.* FROM ${compiled.value.tasks}) t ${joins} GROUP BY 1, 2, 3, 4, 5
    ), named AS (
      SELECT to_jsonb(${value}) AS value, t.folded, s.category, t.tasks, t.estimate
      FROM tally t ${taskJoins}
    )
    SELECT min(value::text)::jsonb AS value, sum(tasks)::int AS tasks,
      coalesce(sum(estimate), 0)::float8 AS estimate,
      json_agg(json_build_object('category', category, 'tasks', tasks)) AS tallies
    FROM named GROUP BY coalesce(to_jsonb(folded), named.value)
    ORDER BY 2 DESC, 1 LIMIT ${LIMITS.insightGroups + 1}`;

  return ok({
    groups: rows.slice(0, LIMITS.insightGroups).map(({ tallies, ...group }) => ({
      ...group,
      categories: countByCategory(tallies),
      term: termOf(by, group.value, field),
    })),
    moreGroups: rows.length > LIMITS.insightGroups,
  });
}

function sourceOf(by: GetBreakdown["by"], { projects }: CompiledScope): Outcome<Source> {
  if (!isCustomField(by)) return ok(SOURCES[by]);
  // In lax mode, `$[*]` is each item of a list, and any other value itself.
  return map(findFields(projects, by, "by"), (fields) => ({
    joins: sql`
      LEFT JOIN field_value v
        ON v.workspace_id = t.workspace_id AND v.task_id = t.id AND ${among(sql`v.field_id`, fields)}
      LEFT JOIN jsonb_path_query(v.value, 'lax $[*]') item ON true`,
    held: sql`item`,
    field: fields[0],
  }));
}

function termOf(by: GetBreakdown["by"], value: GroupValue, field: Field | undefined): string {
  if (value === null) return `${by}:none`;
  const kind = field && kindOf(field);
  // An amount is stored in minor units, and written in major ones.
  const text =
    field && kind && typeof value === "number" && field.type === "money"
      ? kind.toText(value, field)
      : String(value);
  const operator = kind?.operators.includes("contains") ? "=" : ":";
  return printFilter({ kind: "term", field: by, operator, values: [text] });
}
