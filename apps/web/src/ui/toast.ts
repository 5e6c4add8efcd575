import { create } from "zustand";

const MAX_TOASTS = 4;

/** A button on a toast. */
export interface ToastAction {
  label: string;
  onClick: () => void;
}

interface ToastOptions {
  description?: string;
  action?: ToastAction;
  /** Takes back what the toast tells of. */
  undo?: ToastAction;
}

/** A passing message. */
export interface Toast extends ToastOptions {
  id: number;
  tone: "info" | "error";
  message: string;
}

/** The toasts on screen, oldest first. */
export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

let lastId = 0;

function show(tone: Toast["tone"], message: string, options: ToastOptions = {}): number {
  const added = { id: ++lastId, tone, message, ...options };
  // A repeat replaces its twin, unless that would take an action away.
  const isTwin = (other: Toast) =>
    other.message === message &&
    other.description === options.description &&
    !other.action &&
    !other.undo;
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => !isTwin(other)), added].slice(-MAX_TOASTS),
  }));
  return added.id;
}

/** Shows a passing message, from a component or from anywhere else, and gives its id. */
export const toast = Object.assign(
  (message: string, options?: ToastOptions): number => show("info", message, options),
  {
    error: (message: string, options?: ToastOptions): void => void show("error", message, options),
  },
);

/** Takes a toast off the screen. */
export function dismissToast(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }));
}
