import type { SyntheticEvent } from "react";
import type { Placement } from "./use-anchored.ts";

/** Closes on Base UI's request, unless the trigger caused it: its own click is about to toggle. */
export function dismiss(
  { triggerRef, close }: Placement,
  { event, reason }: { event: Event; reason: string },
): void {
  const target = event instanceof FocusEvent ? event.relatedTarget : event.target;
  const byTrigger = target instanceof Node && triggerRef.current?.contains(target) === true;
  if (!byTrigger || reason === "escape-key") close();
}

const stop = (event: SyntheticEvent) => event.stopPropagation();

/** React bubbles events out of portals; these keep a popup's from the row that opened it. */
export const containEvents = { onClick: stop, onKeyDown: stop };
