import { can, type Permission, type Role } from "@taskloom/shared";
import { type ComponentType, type ReactNode, useLayoutEffect, useRef } from "react";
import type { ShownTask } from "../sync/shown-task.ts";

/** The headings of the shortcut sheet and of the palette, in the order of the latter. */
export const ACTION_GROUPS = ["task", "general", "view", "list", "navigation"] as const;

/** What a page of the palette is given. A picker or popover in it is laid out in the palette. */
export interface PageProps {
  tasks: readonly ShownTask[];
  close: () => void;
}

interface Description {
  id: string;
  /** An action of the group `task` is for the selection, the focused task or the open one. */
  group: (typeof ACTION_GROUPS)[number];
  label: string;
  icon?: ReactNode;
  /** As `matchesShortcut` takes them, or two in a row, such as `g m`. The first is the usual one. */
  keys?: string | readonly string[] | undefined;
  permission?: Permission;
  /** Narrows down the tasks that it is offered for. */
  when?: (tasks: readonly ShownTask[]) => boolean;
  /** Leaves it out of the palette, where a step of the cursor would make no sense. */
  keysOnly?: boolean;
  /** Its key works in a text box too, so it must be one that types nothing. */
  whileTyping?: true;
  /** Leaves its key to the focused element, unless this passes. */
  from?: (focused: Element, event: KeyboardEvent) => boolean;
}

type Effect =
  /** A path within the workspace. */
  | { href: string }
  /** With `opensInput`, what is typed next is kept for the text box that `run` opens. */
  | { run: (tasks: readonly ShownTask[]) => void; opensInput?: boolean }
  /** For one task, the key presses its button with `data-property={id}` instead, if one is shown. */
  | { page: ComponentType<PageProps> };

/** Something a person can do. Its shortcut, its row in the palette and its line in the sheet follow. */
export type Action = Description & Effect;

const sources = new Set<{ current: readonly (Action | false)[] }>();

/** Offers `actions` while the calling component is mounted. `false` is skipped. */
export function useActions(actions: readonly (Action | false)[]): void {
  // They are read when a key is pressed or the palette opens, so a change renders nothing.
  const latest = useRef(actions);
  useLayoutEffect(() => {
    latest.current = actions;
  });
  useLayoutEffect(() => {
    sources.add(latest);
    return () => void sources.delete(latest);
  }, []);
}

/** The actions that `role` has on this screen. */
export function actionsFor(role: Role): Action[] {
  return [...sources]
    .flatMap(({ current }) => current)
    .filter((action) => action !== false)
    .filter(({ permission }) => permission === undefined || can(role, permission));
}

/** Whether `action` has something to act on. */
export function appliesTo(action: Action, tasks: readonly ShownTask[]): boolean {
  return (action.group !== "task" || tasks.length > 0) && action.when?.(tasks) !== false;
}

/** Every shortcut of `action`. */
export function keysOf({ keys = [] }: Pick<Action, "keys">): string[] {
  return [keys].flat();
}
