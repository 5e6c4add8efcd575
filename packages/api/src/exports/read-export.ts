import { assertDefined, pick } from "@taskloom/kit";
import {
  EXPORT_VERSION,
  INVERSE_LINK,
  type ExportedTask,
  type ExportHead,
  type ExportTasks,
  type TaskPage,
  type TaskSummary,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import type { Scope } from "../core/scope.ts";
import { columns, instant, personRefOf, sql, type Sql } from "../core/sql.ts";
import { findCycles } from "../cycles/find-cycles.ts";
import type { ReaderScope } from "../filters/vocabulary.ts";
import { listPeople } from "../members/list-members.ts";
import { findProject, listProjects } from "../projects/find-projects.ts";
import { listTasks } from "../views/list-tasks.ts";

const BATCH_TASKS = 500;
/** Of descriptions and comments. One task that has more is a batch by itself. */
const BATCH_BYTES = 4 * 1024 * 1024;

type Details = Omit<ExportedTask, keyof TaskSummary>;

const inverse = sql`${JSON.stringify(INVERSE_LINK)}::jsonb`;

/** What a list leaves out of the task `t`. Links into the trash are left out, as the trash is. */
const details: Record<keyof Details, Sql> = {
  description: sql`t.description`,
  comments: sql`(
    SELECT coalesce(json_agg(json_build_object(
      'id', c.id, 'taskId', c.task_id, 'author', ${personRefOf(sql`c`, sql`author_id`)}, 'body', c.body,
      'createdAt', ${instant(sql`c.created_at`)}, 'editedAt', ${instant(sql`c.edited_at`)}
    ) ORDER BY c.created_at, c.id), '[]')
    FROM comment c WHERE c.workspace_id = t.workspace_id AND c.task_id = t.id
  )`,
  links: sql`(
    SELECT coalesce(json_agg(json_build_object('type', link.type, 'task', p.key || '-' || other.number)
      ORDER BY link.type, p.key, other.number), '[]')
    FROM (
      SELECT kind::text AS type, to_id AS id FROM task_link
      WHERE workspace_id = t.workspace_id AND from_id = t.id
      UNION ALL
      SELECT ${inverse}->>kind::text, from_id FROM task_link
      WHERE workspace_id = t.workspace_id AND to_id = t.id
    ) link
    JOIN task other ON other.workspace_id = t.workspace_id AND other.id = link.id
    JOIN project p ON p.workspace_id = t.workspace_id AND p.id = other.project_id
    WHERE other.trashed_at IS NULL AND p.trashed_at IS NULL
  )`,
  attachments: sql`ARRAY(
    SELECT a.name FROM attachment a
    WHERE a.workspace_id = t.workspace_id AND a.task_id = t.id AND a.trashed_at IS NULL
    ORDER BY a.created_at, a.id
  )`,
};

/** What the tasks of an export refer to: the projects, their cycles, and the people. */
export async function readHead(scope: Scope, project: string | undefined): Promise<ExportHead> {
  const projects =
    project === undefined ? await listProjects(scope) : [await answer(findProject(scope, project))];
  const cycles: ExportHead["cycles"] = [];
  for (const each of projects) cycles.push(...(await findCycles(scope, each, {})));
  const people = await listPeople(scope);
  return {
    format: "taskloom",
    version: EXPORT_VERSION,
    exportedAt: new Date().toISOString(),
    projects,
    cycles,
    people: people.map((person) => pick(person, ["id", "name", "email"])),
  };
}

/** The tasks that a list would give, whole, in batches. The first may be empty, but is always given. */
export async function* readTasks(
  scope: ReaderScope,
  input: ExportTasks,
): AsyncGenerator<ExportedTask[]> {
  const list = { ...input, trashed: false, limit: BATCH_TASKS };
  let cursor: string | null = null;
  do {
    const page: TaskPage = await answer(listTasks(scope, { ...list, cursor }));
    for (const batch of await bySize(scope, page.items)) yield await withDetails(scope, batch);
    ({ nextCursor: cursor } = page);
  } while (cursor !== null);
}

/** The tasks `t` with these ids, each looked up by its key whatever the planner believes. */
function chosen({ workspaceId }: Scope, tasks: readonly TaskSummary[]): Sql {
  return sql`
    unnest(${tasks.map(({ id }) => id)}::uuid[]) WITH ORDINALITY AS chosen(id, position),
    LATERAL (SELECT * FROM task WHERE workspace_id = ${workspaceId}::uuid AND id = chosen.id OFFSET 0) t
    ORDER BY position`;
}

async function bySize(scope: Scope, tasks: readonly TaskSummary[]): Promise<TaskSummary[][]> {
  const sizes = await scope.db.$queryRaw<{ bytes: number }[]>`
    SELECT (octet_length(t.description) + (
      SELECT coalesce(sum(octet_length(body)), 0) FROM comment c
      WHERE c.workspace_id = t.workspace_id AND c.task_id = t.id
    ))::float8 AS bytes FROM ${chosen(scope, tasks)}`;
  let batch: TaskSummary[] = [];
  const batches = [batch];
  let total = 0;
  for (const [index, task] of tasks.entries()) {
    if (total >= BATCH_BYTES) {
      batches.push((batch = []));
      total = 0;
    }
    batch.push(task);
    total += sizes[index]?.bytes ?? 0;
  }
  return batches;
}

async function withDetails(scope: Scope, tasks: readonly TaskSummary[]): Promise<ExportedTask[]> {
  const rows = await scope.db.$queryRaw<Details[]>`
    SELECT ${columns(details)} FROM ${chosen(scope, tasks)}`;
  return tasks.map((task, index) => {
    const row = rows[index];
    assertDefined(row, "A task stays in its snapshot");
    return { ...task, ...row };
  });
}
