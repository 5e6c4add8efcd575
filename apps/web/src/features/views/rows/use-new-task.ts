import { useEffect, useEffectEvent } from "react";
import { flushSync } from "react-dom";
import { useQuickCreateStore } from "@/features/tasks/quick-create-store.ts";

const forget = () => useQuickCreateStore.setState({ made: undefined });

/** Takes the cursor to the task that was just made, if its row comes before the next key or click. */
export function useNewTask(
  lanes: readonly (readonly string[])[],
  moveTo: (key: string) => void,
): void {
  const made = useQuickCreateStore((state) => (state.request ? undefined : state.made));
  const row = made && lanes.flat().find((key) => key.endsWith(made));

  const welcome = useEffectEvent((key: string) => {
    forget();
    // An open panel keeps the focus.
    if (!document.querySelector("[role=dialog]")) flushSync(() => moveTo(key));
  });
  useEffect(() => {
    // After the dialog has given the focus back to where it came from.
    if (row) queueMicrotask(() => welcome(row));
  }, [row]);

  useEffect(() => {
    if (!made) return;
    const done = new AbortController();
    for (const type of ["keydown", "pointerdown"]) {
      window.addEventListener(type, forget, { capture: true, signal: done.signal });
    }
    return () => done.abort();
  }, [made]);
}
