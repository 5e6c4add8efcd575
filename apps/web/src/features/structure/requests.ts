import type { Project, TaskId } from "@taskloom/shared";
import { create } from "zustand";
import type { ShownTask } from "@/features/sync/shown-task.ts";

/** A move that has something to ask or to say before it is made. */
export interface MoveRequest {
  task: ShownTask;
  project: Project;
}

/** The move that is being asked about, if one is. */
export const useMoveRequest = create<{ move: MoveRequest | undefined }>(() => ({
  move: undefined,
}));

/** The task whose box for a new sub-task is to take the focus, once its panel is open. */
export const useSubtaskRequest = create<{ parent: TaskId | undefined }>(() => ({
  parent: undefined,
}));
