import { assertNever } from "@taskloom/kit";
import {
  applyPatch,
  arriveIn,
  draftTask,
  isOpen,
  personRef,
  type WorkspaceOverview,
} from "@taskloom/shared";
import type { ShownTask } from "../shown-task.ts";
import type { Command } from "./commands.ts";

type Surroundings = Pick<WorkspaceOverview, "projects" | "me">;

/** A task after its unconfirmed commands. It has a description if its row had one, or a command sets it. */
export type Replayed = ShownTask & { description?: string };

/** What the server will make of `task` once it has run `commands`, by the server's own rules. */
export function replay(
  task: ShownTask | undefined,
  commands: readonly Command[],
  surroundings: Surroundings,
): Replayed | undefined {
  return commands.reduce((shown, command) => step(shown, command, surroundings), task);
}

// A command that breaks a rule shows no effect. The server will refuse it, and say why.
function step(
  task: Replayed | undefined,
  command: Command,
  { projects, me }: Surroundings,
): Replayed | undefined {
  const now = new Date(command.at);
  const key = command.type === "create" ? command.input.project : task?.project;
  const project = projects.find((each) => each.key === key);
  if (!project) return task;

  if (command.type === "create") {
    const input = { ...command.input, id: command.task };
    const draft = draftTask(input, { project, now, creator: personRef(me) });
    // A page may have brought the stored task before the answer has come.
    if (task) return draft.ok ? { ...task, description: draft.value.description } : task;
    return draft.ok ? { ...draft.value, key: null } : undefined;
  }
  if (!task) return undefined;

  const change = command.type === "bulk" ? command.change : command;
  switch (change.type) {
    case "update": {
      const patched = applyPatch(task, change.patch, { project, now });
      return patched.ok ? patched.value : task;
    }
    case "undo":
      return { ...task, ...change.guesses[task.id] };
    case "delete":
      return { ...task, trashedAt: command.at, updatedAt: command.at };
    case "restore":
      return { ...task, trashedAt: null, updatedAt: command.at };
    case "move": {
      const target = projects.find((each) => each.key === change.move.project);
      if (!target || target === project) return task;
      // It keeps its key, which will go on leading to it, until the server gives the next.
      const moved = applyPatch(arriveIn(target, task), change.move, { project: target, now });
      return moved.ok ? moved.value : task;
    }
    case "link":
      return change.link.type === "blocked_by" && isOpen(change.link.other)
        ? { ...task, blocked: true }
        : task;
    case "unlink":
    case "comment":
    case "editComment":
    case "deleteComment":
      return task;
    default:
      return assertNever(change);
  }
}
