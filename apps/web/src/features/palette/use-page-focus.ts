import { type RefObject, useLayoutEffect } from "react";
import { keepTyping } from "@/ui/type-ahead.ts";

/** Gives the focus to the first control of each `page`, also of one whose code is still on its way. */
export function usePageFocus(body: RefObject<HTMLElement | null>, page: unknown): void {
  useLayoutEffect(() => {
    const element = body.current;
    if (element === null) return;
    function focus(): boolean {
      const control = element?.querySelector<HTMLElement>("input, textarea, select, button");
      control?.focus();
      return Boolean(control);
    }
    if (focus()) return;

    keepTyping();
    const observer = new MutationObserver(() => focus() && observer.disconnect());
    observer.observe(element, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [body, page]);
}
