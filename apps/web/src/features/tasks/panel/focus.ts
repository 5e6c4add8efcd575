import type { FocusEvent } from "react";

/** Takes the focus from a text box to the panel around it, where single-key shortcuts work again. */
export function leaveField(field: HTMLElement): void {
  field.closest<HTMLElement>("[role=dialog]")?.focus();
}

/** Whether the focus went to something outside the element that handles this blur. */
export function hasLeft({ currentTarget, relatedTarget }: FocusEvent): boolean {
  return !currentTarget.contains(relatedTarget);
}
