import { useEffect, useEffectEvent, useState } from "react";
import { whenSelected } from "@/features/selection/selection-store.ts";
import { useSync } from "@/features/sync/use-sync.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { isForPage, isTextBox } from "@/ui/shortcut.ts";
import { keepTyping } from "@/ui/type-ahead.ts";
import { createKeyReader } from "./key-reader.ts";
import { type Action, actionsFor, appliesTo } from "./registry.ts";
import { targetButton, targetTasks } from "./targets.ts";
import { usePerform } from "./use-perform.ts";

/** Runs the action that a key calls for. Of two with one key, one with a `from` wins. */
export function useActionKeys(): void {
  const { role } = useWorkspace();
  const { replica } = useSync();
  const perform = usePerform();
  const [read] = useState(createKeyReader);

  function start(action: Action) {
    const button = "page" in action && action.group === "task" && targetButton(action.id);
    if ("page" in action || action.id === "palette") keepTyping();
    if (button) {
      // Brings it into view, and is where the focus comes back to.
      if (!button.closest("[data-row]")) button.focus();
      button.click();
    } else if (action.group === "task" || action.id === "palette") {
      whenSelected(() => perform(action, targetTasks(replica)));
    } else perform(action, []);
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!isForPage(event)) return;
    const isTyping = isTextBox(event.target);
    const offered = actionsFor(role).filter(({ whileTyping }) => whileTyping ?? !isTyping);
    const { matches, taken } = read(event, offered);
    const possible = matches.filter(
      (each) =>
        each.from?.(document.activeElement ?? document.body, event) !== false &&
        appliesTo(each, each.group === "task" ? targetTasks(replica) : []),
    );
    const action = possible.find(({ from }) => from) ?? possible[0];
    if (action || taken) event.preventDefault();
    // A key that is held down walks a list, but must not delete one task after another.
    if (action && (!event.repeat || action.keysOnly)) start(action);
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
