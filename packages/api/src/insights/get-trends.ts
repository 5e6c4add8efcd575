import { ok } from "@taskloom/kit";
import {
  boundsOfDay,
  TaskScope,
  type DayRange,
  type GetTrends,
  type TrendPeriod,
  type Trends,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import type { ReaderScope } from "../filters/vocabulary.ts";
import { keyOfTask } from "../tasks/present.ts";
import { compileScope } from "../views/scope-sql.ts";
import { countByCategory, type Tally } from "./counts.ts";
import { intervalFor, periodsOf, settleRange } from "./range.ts";

const SLOWEST = 5;

/** Periods count from 1. The one after the last is all that has happened since. */
interface Figures {
  present: Tally[];
  /** Tasks that went from one category to another, or from none when they were created. */
  steps: { period: number; was: string | null; became: string; tasks: number }[];
  /** That of no period is for the whole range. */
  finished: ({ period: number | null } & Pick<
    TrendPeriod,
    "completed" | "cycleTime" | "leadTime"
  >)[];
  slowest: Trends["slowest"];
}

/** Created against completed, cycle time and cumulative flow, from the event log. Needs a snapshot. */
export async function getTrends(scope: ReaderScope, input: GetTrends): Promise<Outcome<Trends>> {
  const range = await settleRange(scope, input);
  if (!range.ok) return range;
  const { from, to, timeZone } = range.value;
  const { project, q, interval = intervalFor(range.value) } = input;
  const periods = periodsOf(range.value, interval);
  if (!periods.ok) return periods;
  const tasks = TaskScope.parse({ project, q, timeZone, archived: true });
  const compiled = await compileScope(scope, tasks, "count");
  if (!compiled.ok) return compiled;

  // The bounds come from the code that filters use, so a chart and its list agree on every midnight.
  const bounds = [
    boundsOfDay(from, timeZone)[0],
    ...periods.value.map((period) => boundsOfDay(period.to, timeZone)[1]),
  ].map((time) => time / 1_000);
  const { present, steps, finished, slowest } = await readFigures(
    scope,
    compiled.value.tasks,
    bounds,
  );

  function figuresOf(days: DayRange, period: number | null): TrendPeriod {
    const [first, last] = [period ?? 1, period ?? bounds.length - 1];
    const births = steps.filter((step) => !step.was && step.period >= first && step.period <= last);
    const {
      completed = 0,
      cycleTime = null,
      leadTime = null,
    } = finished.find((each) => each.period === period) ?? {};
    // Where tasks stood then is where they stand now, with every later step undone.
    const undone = steps
      .filter((step) => step.period > last)
      .flatMap(({ was, became, tasks: count }) => [
        { category: became, tasks: -count },
        ...(was ? [{ category: was, tasks: count }] : []),
      ]);
    return {
      ...days,
      created: births.reduce((total, step) => total + step.tasks, 0),
      completed,
      cycleTime,
      leadTime,
      flow: countByCategory([...present, ...undone]),
    };
  }

  return ok({
    ...figuresOf({ from, to }, null),
    timeZone,
    interval,
    periods: periods.value.map((days, at) => figuresOf(days, at + 1)),
    slowest,
  });
}

/** One pass over the log since the first of `bounds`, and a look at each completed task's own events. */
async function readFigures(
  { db, workspaceId }: Scope,
  tasks: Sql,
  bounds: number[],
): Promise<Figures> {
  const workspace = sql`${workspaceId}::uuid`;
  // After an import the planner may believe in few rows, and would then join them pair by pair.
  await db.$executeRaw`SET LOCAL enable_nestloop = off; SET LOCAL work_mem = '32MB'`;
  const [figures] = await db.$queryRaw<[Figures]>`
    WITH chosen AS MATERIALIZED (
      SELECT t.id, t.created_at, s.category::text
      FROM (SELECT t.id, t.created_at, t.status_id FROM ${tasks}) t
      JOIN status s ON s.workspace_id = ${workspace} AND s.id = t.status_id
    ), steps AS MATERIALIZED (
      SELECT t.id, t.created_at, t.category, e.occurred_at,
        width_bucket(date_part('epoch', e.occurred_at), ${bounds}::float8[]) AS period,
        e.data#>>'{before,statusCategory}' AS was, e.data#>>'{task,statusCategory}' AS became
      FROM event e JOIN chosen t ON t.id = e.task_id
      WHERE e.workspace_id = ${workspace} AND e.occurred_at >= to_timestamp(${bounds[0]}::float8)
        AND (e.type = 'task.created' OR (e.type = 'task.updated' AND e.data#>'{after,statusCategory}' IS NOT NULL))
    ), finished AS MATERIALIZED (
      SELECT id, period, date_part('epoch', greatest(at - created_at, '0')) AS lead,
        date_part('epoch', at - (
          SELECT min(e.occurred_at) FROM event e
          WHERE e.workspace_id = ${workspace} AND e.task_id = last.id AND e.occurred_at - at <= '0'
            AND e.data#>>'{task,statusCategory}' = 'started'
        )) AS cycle
      FROM (
        SELECT id, created_at, max(occurred_at) AS at, max(period) AS period FROM steps
        WHERE became = 'completed' AND category = 'completed' GROUP BY 1, 2
      ) last
      WHERE period < ${bounds.length}
    )
    SELECT
      ${rows(sql`SELECT category, count(*) AS tasks FROM chosen GROUP BY 1`)} AS present,
      ${rows(sql`SELECT period, was, became, count(*) AS tasks FROM steps GROUP BY 1, 2, 3`)} AS steps,
      ${rows(sql`
        SELECT period, count(*) AS completed,
          ${durations(sql`cycle`)} AS "cycleTime", ${durations(sql`lead`)} AS "leadTime"
        FROM finished GROUP BY ROLLUP (period)`)} AS finished,
      ${rows(sql`
        SELECT id, ${keyOfTask(workspace, sql`slow.id`)} AS key, cycle AS "cycleTime",
          (SELECT title FROM task WHERE workspace_id = ${workspace} AND id = slow.id)
        FROM (SELECT * FROM finished WHERE cycle IS NOT NULL ORDER BY cycle DESC, id LIMIT ${SLOWEST}) slow`)} AS slowest`;
  return figures;
}

function rows(query: Sql): Sql {
  return sql`(SELECT coalesce(json_agg(found), '[]') FROM (${query}) found)`;
}

/** The `Durations` of a column. A percentile is the time of a real task, never one in between. */
function durations(seconds: Sql): Sql {
  const ordered = sql`WITHIN GROUP (ORDER BY ${seconds})`;
  return sql`CASE WHEN count(${seconds}) > 0 THEN json_build_object(
    'tasks', count(${seconds}), 'median', percentile_cont(0.5) ${ordered},
    'p85', percentile_disc(0.85) ${ordered}, 'p95', percentile_disc(0.95) ${ordered}
  ) END`;
}
