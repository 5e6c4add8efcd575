import type { CommentRow } from "@taskloom/db";
import { assertDefined, omit, unwrapOrThrow } from "@taskloom/kit";
import { applyPatch, diffTask, OPEN_CATEGORIES, personRef, type Task } from "@taskloom/shared";
import { presentComment } from "../comments/present.ts";
import { withMemory } from "../core/recall.ts";
import { indexTexts } from "../search/index-text.ts";
import { addAliases } from "../structure/aliases.ts";
import { summarize } from "../tasks/present.ts";
import { saveEdits, type Edit } from "../tasks/save-edits.ts";
import { planLabels } from "../tasks/store-task.ts";
import type { Change } from "../write/work.ts";
import { createTasks, formerKeysOf, within, type Batch } from "./create-tasks.ts";
import type { Decision } from "./decide-tasks.ts";
import { saveImported } from "./imported-tasks.ts";

/** A decision that has been carried out, and its task as it then is. */
type Stored = Decision & { task: Task };

/** Carries out the decisions about one batch of the import with this id. */
export async function storeTasks(
  work: Change,
  batch: Batch,
  decisions: readonly Decision[],
  importId: string,
): Promise<void> {
  const having = (outcome: Decision["outcome"]): Decision[] =>
    decisions.filter((decision) => decision.outcome === outcome);
  const written = [
    ...(await createTasks(work, batch, having("created"))),
    ...(await updateTasks(work, batch, having("updated"))),
  ];
  const tasks = new Map(written.map((task) => [task.id, task]));
  const stored = decisions.flatMap((decision) => {
    const task = tasks.get(decision.taskId) ?? decision.before;
    return task && decision.outcome !== "skipped" ? { ...decision, task } : [];
  });

  const aliases = stored.flatMap(({ entry, task, before }) =>
    formerKeysOf(entry, task.key)
      .filter((key) => !before?.formerKeys.includes(key))
      .map((key) => ({ taskId: task.id, key, external: true })),
  );
  if (aliases.length > 0) await addAliases(work, aliases);
  const comments = [...(await addComments(work, batch, stored)), ...(await reword(work, stored))];
  await indexTexts(
    work,
    comments.map(({ taskId, id, body }) => ({
      taskId,
      part: "comment",
      sourceId: id,
      text: body,
    })),
  );
  await saveImported(
    work,
    batch.project.id,
    stored.map(({ source, taskId, base, outcome, earlier }) => ({
      source,
      taskId,
      base,
      importId: earlier && outcome === "unchanged" ? earlier.importId : importId,
    })),
  );
}

async function updateTasks(
  work: Change,
  { project, people }: Batch,
  decisions: readonly Decision[],
): Promise<Task[]> {
  const { now } = work;
  const remembering = withMemory(work);
  const edits: Edit[] = [];
  const times = new Map<string, string>();

  for (const { entry, before, patch } of decisions) {
    assertDefined(before, "Only a task that is here is updated");
    const isNewer = entry.updatedAt && entry.updatedAt > before.updatedAt;
    const at = within(
      (isNewer ? entry.updatedAt : null) ?? now.toISOString(),
      before.createdAt,
      now,
    );
    const patched = unwrapOrThrow(
      applyPatch(before, omit(patch, ["recurrence"]), { project, now: new Date(at) }),
    );
    const labels = await planLabels(remembering, before, patched.labels);
    const closedAt = within(entry.completedAt ?? at, before.createdAt, now);
    const task: Task = {
      ...patched,
      ...(patch.recurrence !== undefined && { recurrence: entry.recurrence ?? null }),
      labels: labels.names,
      completedAt: patched.completedAt && (before.completedAt ?? closedAt),
      version: before.version + 1,
    };
    const changes = diffTask(before, task);
    if (!changes) continue;
    const { statusCategory } = changes.after;
    times.set(task.id, statusCategory && !OPEN_CATEGORIES.includes(statusCategory) ? closedAt : at);
    const assigneeId = people.get(entry.assignee ?? "")?.id ?? null;
    const references = patch.assignee === undefined ? {} : { assigneeId };
    edits.push({ project, before, task, changes, labels, references });
  }

  const record: Change["record"] = (event) =>
    work.record({
      ...event,
      occurredAt: event.type === "task.updated" ? times.get(event.data.task.id) : undefined,
    });
  await saveEdits({ ...work, record }, edits);
  return edits.map(({ task }) => task);
}

async function addComments(
  work: Change,
  { people }: Batch,
  stored: Stored[],
): Promise<CommentRow[]> {
  const { db, workspaceId, now } = work;
  const rows = stored.flatMap(({ task, before, comments }) => {
    // A comment with no time of its own keeps its place after the one before it.
    let time = before ? now.toISOString() : task.createdAt;
    return comments.map(({ id, body, ...comment }): CommentRow => {
      const author = people.get(comment.author);
      assertDefined(author, "A batch's people are made before it");
      time = comment.createdAt === null ? time : within(comment.createdAt, comment.createdAt, now);
      const createdAt = new Date(time);
      const row = {
        workspaceId,
        id,
        taskId: task.id,
        authorId: author.id,
        body,
        createdAt,
        editedAt: null,
      };
      work.record({
        type: "comment.created",
        data: { task: summarize(task), comment: presentComment(row, author.ref) },
        occurredAt: time,
      });
      return row;
    });
  });
  if (rows.length === 0) return rows;
  await db.$executeRaw`
    INSERT INTO comment (workspace_id, id, task_id, author_id, body, created_at)
    SELECT ${workspaceId}::uuid, given.* FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS given(id uuid, "taskId" uuid, "authorId" uuid, body text, "createdAt" timestamptz)`;
  return rows;
}

async function reword(work: Change, stored: Stored[]): Promise<CommentRow[]> {
  const { db, workspaceId, now } = work;
  const rows: CommentRow[] = [];
  for (const { task, rewordings } of stored) {
    for (const [id, body] of rewordings) {
      const where = { workspaceId_id: { workspaceId, id } };
      const before = await db.comment.findUniqueOrThrow({ where, include: { author: true } });
      const row = await db.comment.update({ where, data: { body, editedAt: now } });
      const comment = presentComment(row, personRef(before.author));
      work.record({
        type: "comment.updated",
        data: { task: summarize(task), comment, before: { body: before.body } },
      });
      rows.push(row);
    }
  }
  return rows;
}
