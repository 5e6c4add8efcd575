import type { AppRouter } from "@taskloom/api";
import { assertNever } from "@taskloom/kit";
import type {
  BulkPatch,
  ChangedTasks,
  Comment,
  CommentId,
  CreateTask,
  LinkChange,
  LinkType,
  MoveTask,
  Task,
  TaskId,
  TaskPatch,
  Undone,
  UpdateTask,
  WorkspaceEvent,
} from "@taskloom/shared";
import type { TRPCClient } from "@trpc/client";
import type { ShownTask } from "../shown-task.ts";

/** The API without React. */
export type Api = TRPCClient<AppRouter>;

/** A patch, which may say what text its description was edited from. */
export type Edit = TaskPatch & Pick<UpdateTask, "baseDescription">;

/** One change to many tasks. */
export type BulkChange = { type: "update"; patch: BulkPatch } | { type: "delete" | "restore" };

/** Takes back an earlier command. `guesses` are shown until the server has decided. */
interface Undoing {
  type: "undo";
  command: string;
  guesses: Record<TaskId, Partial<ShownTask>>;
}

/** A link and both of its ends, so that either can show it before the server has it. */
export interface ShownLink {
  task: ShownTask;
  type: LinkType;
  other: ShownTask;
}

/** What a person asked for, with every id already chosen. */
export type Intent =
  TaskIntent | { type: "bulk"; task?: never; tasks: TaskId[]; change: BulkChange | Undoing };

type TaskIntent = { task: TaskId } & (
  | { type: "create"; input: Omit<CreateTask, "id"> }
  | { type: "update"; patch: Edit }
  | { type: "delete" }
  | { type: "restore" }
  | { type: "move"; move: Omit<MoveTask, "task"> }
  | { type: "link" | "unlink"; link: ShownLink }
  | { type: "comment"; comment: CommentId; body: string }
  | { type: "editComment"; comment: CommentId; body: string }
  | { type: "deleteComment"; comment: CommentId }
);

/** An intent on its way to the server, as plain JSON. Its `id` is the idempotency key. */
export type Command = Intent & {
  id: string;
  at: string;
  /** Names the task in a message. */
  subject: string;
};

/** What the server answers to a command. */
export type Answer = ChangedTasks | Undone | LinkChange | { task: Task } | { comment: Comment };

/** Sends a command once, in the name of the member `author`. Sending it again is safe. */
export async function sendCommand(
  api: Api,
  author: string,
  command: Command,
  signal: AbortSignal,
): Promise<Answer> {
  const options = { context: { commandId: command.id, author }, signal };
  if (command.type === "bulk") {
    const { tasks, change } = command;
    if (change.type === "undo") return api.tasks.undo.mutate({ command: change.command }, options);
    return change.type === "update"
      ? api.tasks.updateMany.mutate({ tasks, patch: change.patch }, options)
      : api.tasks[`${change.type}Many`].mutate({ tasks }, options);
  }
  const { task } = command;
  switch (command.type) {
    case "create":
      return { task: await api.tasks.create.mutate({ ...command.input, id: task }, options) };
    case "update":
      return { task: await api.tasks.update.mutate({ ...command.patch, task }, options) };
    case "delete":
      return { task: await api.tasks.delete.mutate({ task }, options) };
    case "restore":
      return { task: await api.tasks.restore.mutate({ task }, options) };
    case "move":
      return { task: await api.tasks.move.mutate({ ...command.move, task }, options) };
    case "link":
    case "unlink": {
      const input = { task, type: command.link.type, other: command.link.other.id };
      return api.taskLinks[command.type === "link" ? "add" : "remove"].mutate(input, options);
    }
    case "comment": {
      const input = { task, id: command.comment, body: command.body };
      return { comment: await api.comments.add.mutate(input, options) };
    }
    case "editComment": {
      const input = { task, comment: command.comment, body: command.body };
      return { comment: await api.comments.update.mutate(input, options) };
    }
    case "deleteComment":
      return {
        comment: await api.comments.delete.mutate({ task, comment: command.comment }, options),
      };
    default:
      return assertNever(command);
  }
}

/**
 * Whether `event` is what `command` did. A label made on the way shares its id, but is not, and nor
 * is any one event of a bulk edit, which leaves the outbox with its answer.
 */
export function isEcho(event: WorkspaceEvent, command: Command): boolean {
  return (
    event.commandId === command.id && "task" in event.data && event.data.task.id === command.task
  );
}

/** The words that would be lost with a command; empty if there are none. */
export function typedText(command: Command): string {
  if (command.type === "comment" || command.type === "editComment") return command.body;
  if (command.type !== "create" && command.type !== "update") return "";
  const { title, description, fields } = command.type === "create" ? command.input : command.patch;
  const entered = Object.entries(fields ?? {}).flatMap(([key, value]) =>
    typeof value === "string" ? [`${key}: ${value}`] : [],
  );
  return [title, description, ...entered].filter(Boolean).join("\n\n").trimEnd();
}
