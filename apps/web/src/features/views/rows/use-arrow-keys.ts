import { useEffect, useEffectEvent } from "react";

const STEPS: Record<string, [across: number, down: number]> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

/**
 * Runs `handler` on an arrow key. Unlike `useShortcut` it leaves the key to whatever else has a use
 * for it: radio buttons, and the task panel, which scrolls.
 */
export function useArrowKeys(
  { shift }: { shift: boolean },
  handler: (across: number, down: number) => void,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { target } = event;
    const step = STEPS[event.key];
    if (!step || event.defaultPrevented || !(target instanceof Element)) return;
    if (event.shiftKey !== shift || event.altKey || event.ctrlKey || event.metaKey) return;
    if (!target.matches("body, main, main *, nav *") || target.matches("input, select")) return;
    if (document.querySelector("[data-popup]")) return;
    event.preventDefault();
    handler(...step);
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
