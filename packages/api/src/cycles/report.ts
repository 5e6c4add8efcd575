import { Prisma } from "@taskloom/db";
import {
  addDays,
  boundsOfDay,
  lengthOf,
  type CalendarDate,
  type Cycle,
  type CycleFigures,
  type CycleProgress,
  type CycleReport,
  type Project,
  type StatusCategory,
} from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";

/** Tasks of one category, or a change in their number. Estimates are in hundredths, to add exactly. */
interface Tally {
  part: number;
  category: StatusCategory;
  tasks: number;
  hundredths: number;
}

/** Canceled work is out of scope, and so is work that was archived unfinished. */
const IN_SCOPE = sql`category <> 'canceled' AND (category = 'completed' OR NOT archived)`;

/** Sums `rows`, each of which is a `part`, a `sign`, and a task's category, archived and estimate. */
function tally({ db }: Scope, rows: Sql[]): Promise<Tally[]> {
  return db.$queryRaw`
    SELECT part, category, sum(sign)::int AS tasks,
      coalesce(sum(sign * round(estimate * 100)), 0)::float8 AS hundredths
    FROM (${Prisma.join(rows, " UNION ALL ")}) counted(part, sign, category, archived, estimate)
    WHERE ${IN_SCOPE} GROUP BY 1, 2`;
}

function tasksIn({ workspaceId }: Scope, project: Project, numbers: number[], part: Sql): Sql {
  return sql`
    SELECT ${part}, 1, s.category::text, t.archived, t.estimate
    FROM task t JOIN status s ON s.workspace_id = t.workspace_id AND s.id = t.status_id
    WHERE t.workspace_id = ${workspaceId}::uuid AND t.project_id = ${project.id}::uuid
      AND t.cycle = ANY(${numbers}::int[]) AND t.trashed_at IS NULL`;
}

function progressOf(tallies: readonly Tally[]): CycleProgress {
  function figures(unit: "tasks" | "hundredths", divisor: number): CycleFigures {
    const sum = (category?: StatusCategory): number =>
      tallies
        .filter((each) => each.category === (category ?? each.category))
        .reduce((total, each) => total + each[unit], 0) / divisor;
    return { scope: sum(), started: sum("started"), completed: sum("completed") };
  }
  return { tasks: figures("tasks", 1), estimate: figures("hundredths", 100) };
}

/** Counts the tasks that these cycles hold now, and gives the progress of each by its number. */
export async function countCycles(
  scope: Scope,
  project: Project,
  numbers: number[],
): Promise<(number: number) => CycleProgress> {
  const tallies = await tally(scope, [tasksIn(scope, project, numbers, sql`t.cycle`)]);
  return (number) => progressOf(tallies.filter(({ part }) => part === number));
}

/**
 * A cycle's figures now, and for each of its days up to `day`. It starts from the tasks as they are
 * and undoes the log day by day, so it reads no event that is older than the cycle.
 */
export async function reportOn(
  scope: Scope,
  project: Project,
  cycle: Cycle,
  day: CalendarDate,
): Promise<CycleReport> {
  const length = Math.min(lengthOf(cycle), lengthOf({ ...cycle, endsOn: day }));
  const dates = Array.from({ length: Math.max(0, length) }, (_, at) => addDays(cycle.startsOn, at));
  // The last day has no end: its figures are those of the tasks as they are.
  const ends = dates.slice(0, -1).map((date) => new Date(boundsOfDay(date, project.timeZone)[1]));
  const number = String(cycle.number);

  // Undoing an event takes its task out as it was afterwards, and puts it back as it was before.
  const undone = sql`
    SELECT width_bucket(e.occurred_at, ${ends}::timestamptz[]), sign, task->>'statusCategory',
      (task->>'archived')::boolean, (task->>'estimate')::float8
    FROM event e, LATERAL (VALUES
      (-1, e.data->'task'),
      (1, CASE e.type
        WHEN 'task.updated' THEN (e.data->'task') || (e.data->'before')
        WHEN 'task.deleted' THEN (e.data->'task') - 'trashedAt'
      END)
    ) state(sign, task)
    WHERE e.workspace_id = ${scope.workspaceId}::uuid AND e.occurred_at >= ${ends[0] ?? null}::timestamptz
      AND e.type IN ('task.created', 'task.updated', 'task.deleted', 'task.restored')
      AND ${number} IN (e.data#>>'{task,cycle}', e.data#>>'{before,cycle}')
      AND task->>'project' = ${project.key} AND task->>'cycle' = ${number}
      AND task->>'trashedAt' IS NULL`;
  const present = tasksIn(scope, project, [cycle.number], sql`${dates.length}::int`);
  const tallies = await tally(scope, [present, undone]);

  const from = (first: number): CycleProgress =>
    progressOf(tallies.filter(({ part }) => part >= first));
  return {
    progress: from(dates.length),
    days: dates.map((date, at) => ({ date, ...from(at + 1) })),
  };
}
