import { ok } from "@taskloom/kit";
import { Seq, type HistoryPage, type ListHistory } from "@taskloom/shared";
import { readCursor, toPage } from "../core/cursor.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { and, sql } from "../core/sql.ts";
import { findTask } from "../tasks/find-task.ts";
import { readEvents } from "./read-events.ts";

/** One page of a task's history, read from the same log that live clients follow. */
export async function listHistory(scope: Scope, input: ListHistory): Promise<Outcome<HistoryPage>> {
  const before = readCursor(input.cursor, Seq);
  if (!before.ok) return before;
  const task = await findTask(scope, input.task, input);
  if (!task.ok) return task;

  const where = and([
    sql`e.task_id = ${task.value.id}::uuid AND e.type LIKE 'task.%' AND e.type <> 'task.refreshed'`,
    sql`(e.data->'after') - 'rank' IS DISTINCT FROM '{}'`,
    ...(before.value === undefined ? [] : [sql`e.seq < ${before.value}`]),
  ]);
  const events = await readEvents(scope, { where, limit: input.limit + 1, newestFirst: true });
  return ok(toPage(events, input.limit, ({ seq }) => seq));
}
