import { createEmitter, type Emitter } from "@taskloom/kit";
import { newId, type TaskId, type Undone, type WorkspaceOverview } from "@taskloom/shared";
import type { Command } from "../sync/core/commands.ts";
import type { Outbox } from "../sync/core/outbox.ts";
import { replay } from "../sync/core/replay.ts";
import type { Replica } from "../sync/core/replica.ts";
import { isCommentCommand } from "../sync/core/shown-comments.ts";
import type { ShownTask } from "../sync/shown-task.ts";
import { differenceOf, guessUndo, type Difference } from "./guess.ts";

/** How many steps can be taken back. */
const DEPTH = 100;

export type Direction = "undo" | "redo";

/** A command that can be taken back: an edit, or an undo, whose undo is a redo. */
export interface Step {
  command: string;
  /** What taking it back is called. */
  direction: Direction;
  subject: string;
  changes: (Difference & { task: ShownTask })[];
}

interface HistoryEvents {
  /** The step can no longer be taken. */
  dropped: Step;
  /** Taking `step` back has left some tasks as they are. `opposite` would bring the others again. */
  kept: Undone & { step: Step; opposite: Step | undefined };
}

/** The changes to tasks that were made in this tab. */
export interface History {
  on: Emitter<HistoryEvents>["on"];
  /** Puts a command about `tasks` in the outbox, and remembers it. */
  give: (command: Command, tasks: readonly ShownTask[]) => void;
  /** The step that is next in this direction. */
  next: (direction: Direction) => Step | undefined;
  /** Takes a step back, in or out of turn, and gives the step that would bring it again. */
  revert: (step: Step) => Step;
  /** Follows the outbox until `signal` aborts. */
  start: (signal: AbortSignal) => void;
}

interface Dependencies {
  outbox: Outbox;
  replica: Pick<Replica, "refresh">;
  overview: () => WorkspaceOverview | undefined;
}

/** An undo is queued behind the command that it names, so it needs no network and no answer. */
export function createHistory({ outbox, replica, overview }: Dependencies): History {
  const emitter = createEmitter<HistoryEvents>();
  let steps: Step[] = [];
  /** By the id of each unanswered undo, the step that it takes back. */
  const reverting = new Map<string, Step>();

  function drop(isOver: (step: Step) => boolean): void {
    const over = steps.filter(isOver);
    steps = steps.filter((step) => !over.includes(step));
    for (const step of over) emitter.emit("dropped", step);
  }

  function changesOf(command: Command, given: readonly ShownTask[]): Step["changes"] {
    const surroundings = overview();
    if (!surroundings) return [];
    if (command.type === "create") {
      const task = replay(undefined, [command], surroundings);
      return task ? [{ task, before: { trashedAt: command.at }, after: { trashedAt: null } }] : [];
    }
    return replica.refresh(given).flatMap((task) => {
      const difference = differenceOf(task, replay(task, [command], surroundings) ?? task);
      const isIdle = !("link" in command) && Object.keys(difference.after).length === 0;
      return isIdle ? [] : { task, ...difference };
    });
  }

  /** What was refused has not happened, and neither can the undos that wait behind it. */
  function forget(id: string): void {
    drop(({ command }) => command === id);
    reverting.delete(id);
    for (const command of outbox.store.getState().commands) {
      if (reverting.get(command.id)?.command !== id) continue;
      outbox.settle(command);
      forget(command.id);
    }
  }

  return {
    on: emitter.on,
    next: (direction) => steps.findLast((step) => step.direction === direction),

    give(command, tasks) {
      const changes = isCommentCommand(command) ? [] : changesOf(command, tasks);
      if (changes.length > 0) {
        drop((step) => step.direction === "redo" || steps.indexOf(step) <= steps.length - DEPTH);
        steps.push({ command: command.id, direction: "undo", subject: command.subject, changes });
      }
      outbox.add(command);
    },

    revert(step) {
      const current = replica.refresh(step.changes.map(({ task }) => task));
      const guesses: Record<TaskId, Difference["before"]> = {};
      const changes = step.changes.map((change, index) => {
        const task = current[index] ?? change.task;
        guesses[task.id] = guessUndo(change, task);
        return { task, before: change.after, after: change.before };
      });
      const id = newId();
      const subject = (current.length === 1 ? current[0]?.key : undefined) ?? step.subject;
      const direction = step.direction === "undo" ? "redo" : "undo";
      const opposite: Step = { command: id, direction, subject, changes };

      drop((each) => each === step);
      steps.push(opposite);
      reverting.set(id, step);
      outbox.add({
        id,
        at: new Date().toISOString(),
        subject,
        type: "bulk",
        tasks: current.map((task) => task.id),
        change: { type: "undo", command: step.command, guesses },
      });
      return opposite;
    },

    start(signal) {
      outbox.on("refused", ({ command }) => forget(command.id), { signal });
      outbox.on(
        "answered",
        ({ command, answer }) => {
          const step = reverting.get(command.id);
          reverting.delete(command.id);
          if (!step || !("kept" in answer) || answer.kept.length === 0) return;
          if (answer.items.length === 0) drop((each) => each.command === command.id);
          const opposite = steps.find((each) => each.command === command.id);
          emitter.emit("kept", { ...answer, step, opposite });
        },
        { signal },
      );
    },
  };
}
