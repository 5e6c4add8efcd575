import { ok } from "@taskloom/kit";
import {
  CommentId,
  Instant,
  personRef,
  type CommentPage,
  type ListComments,
} from "@taskloom/shared";
import * as z from "zod";
import { readCursor, toPage } from "../core/cursor.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { findTask } from "../tasks/find-task.ts";
import { presentComment } from "./present.ts";

const Position = z.object({ createdAt: Instant, id: CommentId });

/** One page of a task's comments, oldest first. */
export async function listComments(
  scope: Scope,
  input: ListComments,
): Promise<Outcome<CommentPage>> {
  const position = readCursor(input.cursor, Position);
  if (!position.ok) return position;
  const task = await findTask(scope, input.task, input);
  if (!task.ok) return task;

  const after = position.value;
  const rows = await scope.db.comment.findMany({
    where: {
      workspaceId: scope.workspaceId,
      taskId: task.value.id,
      ...(after && {
        OR: [
          { createdAt: { gt: after.createdAt } },
          { createdAt: after.createdAt, id: { gt: after.id } },
        ],
      }),
    },
    include: { author: true },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
    take: input.limit + 1,
  });
  const comments = rows.map((row) => presentComment(row, personRef(row.author)));
  return ok(toPage(comments, input.limit, ({ createdAt, id }) => ({ createdAt, id })));
}
