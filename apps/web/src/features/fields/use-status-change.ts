import { fieldsNeededFor, type TaskPatch } from "@taskloom/shared";
import { useCallback } from "react";
import { create } from "zustand";
import { trpc } from "@/api/trpc.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";

/** A move that waits for the fields that its status needs. */
export interface PendingMove {
  task: ShownTask;
  patch: TaskPatch;
  status: string;
  /** The control or card at which they are asked for. */
  anchor: HTMLElement | null;
  onSent: (() => void) | undefined;
}

/** The move that is being asked about, if one is. */
export const usePendingMove = create<{ move: PendingMove | undefined }>(() => ({
  move: undefined,
}));

/** The button whose picker made the move or, after a drag or a key, the task's card. */
function placeOf(task: ShownTask): HTMLElement | null {
  return (
    document.querySelector("[aria-haspopup][aria-expanded=true]") ??
    document.querySelector(`[data-row="${task.id}"]`)
  );
}

/**
 * Sends a patch that may change a task's status. If that status needs fields that the task lacks,
 * they are asked for first and go in the same patch. `onSent` is not called if the person cancels.
 */
export function useStatusChange(): (
  task: ShownTask,
  patch: TaskPatch,
  onSent?: () => void,
) => void {
  const { updateTask } = useCommands();
  const { current: overview } = trpc.useUtils().workspaces;

  return useCallback(
    (task, patch, onSent) => {
      const { status = task.status } = patch;
      const project = overview.getData()?.projects.find(({ key }) => key === task.project);
      const needed = project ? fieldsNeededFor(project, task, status) : [];
      if (needed.some(({ key }) => patch.fields?.[key] === undefined)) {
        usePendingMove.setState({ move: { task, patch, status, anchor: placeOf(task), onSent } });
        return;
      }
      updateTask(task, patch);
      onSent?.();
    },
    [updateTask, overview],
  );
}
