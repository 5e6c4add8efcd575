import { ok } from "@taskloom/kit";
import { Comment, type UpdateComment } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { indexTexts } from "../search/index-text.ts";
import type { Work } from "../write/work.ts";
import { lockComment } from "./find-comment.ts";
import { say } from "./messages.ts";

/** Gives a comment another text. Nobody but its author may put words under their name. */
export async function updateComment(work: Work, input: UpdateComment): Promise<Outcome<Comment>> {
  const { db, workspaceId, actor, now } = work;
  const found = await lockComment(work, input);
  if (!found.ok) return found;
  const { task, comment: before, authorId } = found.value;
  if (authorId !== actor.id) return refuse("forbidden", say.authorEdits());
  const { body } = input;
  if (body === before.body) return ok(before);

  // Readers keep the copy that was edited last, so this never goes back, whatever the clocks say.
  const previous = Date.parse(before.editedAt ?? before.createdAt);
  const editedAt = new Date(Math.max(now.getTime(), previous + 1));
  await db.comment.updateMany({ where: { workspaceId, id: before.id }, data: { body, editedAt } });
  await indexTexts(work, [{ taskId: task.id, part: "comment", sourceId: before.id, text: body }]);
  const comment = Comment.decode({ ...before, body, editedAt: editedAt.toISOString() });
  work.record({ type: "comment.updated", data: { task, comment, before: { body: before.body } } });
  return ok(comment);
}
