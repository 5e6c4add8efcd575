import { flushSync } from "react-dom";
import { create } from "zustand";
import type { Action } from "@/features/actions/registry.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { keepTyping } from "@/ui/type-ahead.ts";

/** An action that asks for a value. */
export type PageAction = Extract<Action, { page: unknown }>;

/** What the palette opens with. */
export interface PaletteRequest {
  tasks: readonly ShownTask[];
  /** The page to start on, if not the list of everything. */
  start: PageAction | undefined;
}

/** The open palette, and what had the focus before it. */
export const usePalette = create<{ request?: PaletteRequest; opener?: Element | null }>(() => ({}));

/** Opens the palette for `tasks`. What is typed while it loads reaches its box. */
export function openPalette(tasks: readonly ShownTask[], start?: PageAction): void {
  keepTyping();
  usePalette.setState({ request: { tasks, start }, opener: document.activeElement });
}

/** Closes it and returns the focus at once, so that whatever runs next finds the page as it was. */
export function closePalette(): void {
  const { opener } = usePalette.getState();
  flushSync(() => usePalette.setState({}, true));
  const isAdrift = document.activeElement === document.body;
  if (isAdrift && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}
