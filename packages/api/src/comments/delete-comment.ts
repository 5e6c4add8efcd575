import { ok } from "@taskloom/kit";
import { can, type Comment, type OneComment } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { sql } from "../core/sql.ts";
import type { Work } from "../write/work.ts";
import { lockComment } from "./find-comment.ts";
import { say } from "./messages.ts";

/**
 * Deletes a comment for good, and answers with it, less its text. Its events stay, so that `seq`
 * has no gaps, but lose every version of the text, and so do the stored answers to idempotency keys.
 */
export async function deleteComment(work: Work, input: OneComment): Promise<Outcome<Comment>> {
  const { db, workspaceId, actor } = work;
  const found = await lockComment(work, input);
  if (!found.ok) return found;
  const { task, authorId } = found.value;
  if (authorId !== actor.id && !can(actor.role, "comment.moderate")) {
    return refuse("forbidden", say.authorOrAdminDeletes());
  }

  const comment = { ...found.value.comment, body: "" };
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const ofTask = sql`${here} AND task_id = ${task.id}::uuid`;
  await db.$executeRaw`
    WITH words AS (
      DELETE FROM search_text WHERE ${ofTask} AND part = 'comment' AND source_id = ${comment.id}::uuid
    ), events AS (
      UPDATE event
      SET data = jsonb_set(jsonb_set(data, '{comment,body}', '""'), '{before,body}', '""', false)
      WHERE ${ofTask} AND type LIKE 'comment.%' AND data#>>'{comment,id}' = ${comment.id}
    ), answers AS (
      UPDATE command SET result = NULL
      WHERE ${here} AND actor_id = ${authorId}::uuid
        AND result->>'id' = ${comment.id} AND result->>'taskId' = ${task.id}
    )
    DELETE FROM comment WHERE ${here} AND id = ${comment.id}::uuid`;
  work.record({ type: "comment.deleted", data: { task, comment } });
  return ok(comment);
}
