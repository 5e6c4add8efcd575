import { ok } from "@taskloom/kit";
import { personRef, type Comment, type OneComment, type TaskSummary } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { lockTask } from "../tasks/find-task.ts";
import { summarize } from "../tasks/present.ts";
import type { Work } from "../write/work.ts";
import { say } from "./messages.ts";
import { presentComment } from "./present.ts";

interface LockedComment {
  task: TaskSummary;
  comment: Comment;
  authorId: string;
}

/** A comment and its task. The lock on the task puts changes to its comments in order. */
export async function lockComment(work: Work, input: OneComment): Promise<Outcome<LockedComment>> {
  const task = await lockTask(work, input.task);
  if (!task.ok) return task;
  const row = await work.db.comment.findFirst({
    where: { workspaceId: work.workspaceId, id: input.comment, taskId: task.value.id },
    include: { author: true },
  });
  if (!row) return refuse("not_found", say.notFound(task.value.key));
  const comment = presentComment(row, personRef(row.author));
  return ok({ task: summarize(task.value), comment, authorId: row.authorId });
}
