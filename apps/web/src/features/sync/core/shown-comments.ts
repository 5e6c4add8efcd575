import { compareText, type Comment } from "@taskloom/shared";
import type { Command } from "./commands.ts";

/** A command about a comment. It leaves the task's own row as it is. */
type CommentCommand = Extract<Command, { comment: unknown }>;

/** Whether `command` is about a comment. */
export function isCommentCommand(command: Command): command is CommentCommand {
  return "comment" in command;
}

/** Orders the copies of one comment. A deleted one has no text, and comes after any that has. */
function age({ body, editedAt }: Comment): string {
  return body === "" ? "deleted" : (editedAt ?? "");
}

/**
 * A task's comments as they are shown, oldest first: the newest of the `copies` that pages, events
 * and answers have brought in any order, with the unconfirmed `commands` of `author` over them.
 */
export function shownComments(
  copies: readonly Comment[],
  commands: readonly CommentCommand[],
  author: string,
): Comment[] {
  const inOrder = copies.toSorted(
    (a, b) =>
      compareText(a.createdAt, b.createdAt) ||
      compareText(a.id, b.id) ||
      compareText(age(a), age(b)),
  );
  const comments = new Map(inOrder.map((comment) => [comment.id, comment]));

  for (const command of commands) {
    const { comment: id, task: taskId, at } = command;
    const known = comments.get(id);
    if (command.type === "deleteComment") comments.delete(id);
    else if (command.type === "comment") {
      comments.set(
        id,
        known ?? { id, taskId, author, body: command.body, createdAt: at, editedAt: null },
      );
    } else if (known && known.body !== "")
      comments.set(id, { ...known, body: command.body, editedAt: at });
  }
  return [...comments.values()].filter(({ body }) => body !== "");
}
