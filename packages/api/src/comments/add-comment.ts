import { ok } from "@taskloom/kit";
import { newId, type AddComment, type Comment } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { indexTexts } from "../search/index-text.ts";
import { lockTask } from "../tasks/find-task.ts";
import { summarize } from "../tasks/present.ts";
import type { Work } from "../write/work.ts";
import { presentComment } from "./present.ts";
import { say } from "./messages.ts";

/** Adds a comment to a task. */
export async function addComment(work: Work, input: AddComment): Promise<Outcome<Comment>> {
  const { db, workspaceId, actor, now } = work;
  const task = await lockTask(work, input.task);
  if (!task.ok) return task;
  const { id = newId(), body } = input;
  if (input.id && (await db.comment.count({ where: { workspaceId, id } })) > 0) {
    return refuse("conflict", say.idTaken(), ["id"]);
  }

  const data = { workspaceId, id, taskId: task.value.id, authorId: actor.id, body, createdAt: now };
  await db.comment.createMany({ data });
  await indexTexts(work, [{ taskId: data.taskId, part: "comment", sourceId: id, text: body }]);
  const comment = presentComment({ ...data, editedAt: null }, actor.ref);
  work.record({ type: "comment.created", data: { task: summarize(task.value), comment } });
  return ok(comment);
}
