import { useSync } from "@/features/sync/use-sync.ts";
import { translate } from "@/i18n/translate.ts";
import { dismissToast, type ToastAction, toast } from "@/ui/toast.ts";
import type { Direction, History, Step } from "./history.ts";

const offers = new WeakMap<Step, number>();
const latest = new WeakMap<History, Step>();

/** Says `message`, beside a button that takes `step` back. */
function offer(history: History, step: Step, message: string, action?: ToastAction): void {
  const undo = { label: translate(`undo.${step.direction}`), onClick: () => revert(history, step) };
  offers.set(step, toast(message, { undo, ...(action && { action }) }));
}

function revert(history: History, step: Step): void {
  const opposite = history.revert(step);
  // Stepping back through many edits shows one message, not a pile of them.
  const previous = latest.get(history);
  if (previous) withdrawOffer(previous);
  latest.set(history, opposite);
  offerOpposite(history, step, opposite);
}

/** Tells that `step` was taken back, with a button for its `opposite`. */
function offerOpposite(history: History, step: Step, opposite: Step): void {
  offer(history, opposite, translate(`undo.done.${step.direction}`, { task: opposite.subject }));
}

/** Says again what `step` was taken back for, now that the server has told how many tasks that is. */
export function correctOffer(history: History, step: Step, opposite: Step, count: number): void {
  opposite.subject = translate("actions.selection.tasks", { count });
  withdrawOffer(opposite);
  offerOpposite(history, step, opposite);
}

/** Takes the toast that offers `step` off the screen. */
export function withdrawOffer(step: Step): void {
  const id = offers.get(step);
  if (id !== undefined) dismissToast(id);
}

interface Undo {
  /** Undoes or redoes the next step. */
  go: (direction: Direction) => void;
  /** Makes an edit and, if that changed anything, says `message` with an offer to undo it. */
  announce: (edit: () => void, message: string, action?: ToastAction) => void;
}

/** Undo and redo, and the toasts that offer them. */
export function useUndo(): Undo {
  const { history } = useSync();
  return {
    go(direction) {
      const step = history.next(direction);
      if (step) revert(history, step);
      else toast(translate(`undo.nothing.${direction}`));
    },
    announce(edit, message, action) {
      const last = history.next("undo");
      edit();
      const step = history.next("undo");
      if (step && step !== last) offer(history, step, message, action);
    },
  };
}
