import { create } from "zustand";

const MAX_TOASTS = 4;

interface ToastOptions {
  description?: string;
  action?: { label: string; onClick: () => void };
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

function show(tone: Toast["tone"], message: string, options: ToastOptions = {}): void {
  const added = { id: ++lastId, tone, message, ...options };
  // A repeat replaces its twin, unless that would take an action away.
  const isTwin = (other: Toast) =>
    other.message === message && other.description === options.description && !other.action;
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => !isTwin(other)), added].slice(-MAX_TOASTS),
  }));
}

/** Shows a passing message, from a component or from anywhere else. */
export const toast = Object.assign(
  (message: string, options?: ToastOptions): void => show("info", message, options),
  { error: (message: string, options?: ToastOptions): void => show("error", message, options) },
);

/** Takes a toast off the screen. */
export function dismissToast(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }));
}
