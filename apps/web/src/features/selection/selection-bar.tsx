import { inScope, type TaskScope, type Vocabulary } from "@taskloom/shared";
import { Command, X } from "lucide-react";
import { useEffect, useLayoutEffect, useMemo } from "react";
import { useTranslations } from "use-intl";
import { actionsFor, keysOf } from "@/features/actions/registry.ts";
import { usePerform } from "@/features/actions/use-perform.ts";
import { openPalette } from "@/features/palette/palette-store.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Tooltip } from "@/ui/tooltip.tsx";
import { select, useSelection } from "./selection-store.ts";
import { useFreshTasks } from "./use-fresh-tasks.ts";

const AT_HAND = ["status", "priority", "assignee", "labels", "delete"];

/** How many tasks are selected, and what can be done to them. */
export function SelectionBar({ scope, vocabulary }: { scope: TaskScope; vocabulary: Vocabulary }) {
  const t = useTranslations("actions.selection");
  const { role } = useWorkspace();
  const perform = usePerform();
  const selection = useSelection();
  const pending = selection.waiting !== undefined;
  const tasks = useFreshTasks(useMemo(() => [...selection.tasks.values()], [selection.tasks]));

  // A task that has left the view, by anyone's edit, must not be changed unseen.
  useEffect(() => {
    const judge = inScope(scope, vocabulary);
    const staying = tasks.filter((task) => judge(task) !== "no");
    if (staying.length < tasks.length && !pending) select(staying);
  }, [tasks, scope, vocabulary, pending]);

  // Toasts make room by this mark. A `body:has()` would search the page whenever a row came or went.
  useLayoutEffect(() => {
    document.body.toggleAttribute("data-selecting", true);
    return () => document.body.removeAttribute("data-selecting");
  }, []);

  return (
    <section
      aria-label={t("label")}
      // The focus stays on the row, where the keys go on working.
      onMouseDown={(event) => event.preventDefault()}
      className="popup absolute inset-x-2 bottom-4 z-20 mx-auto flex w-fit items-center gap-0.5 rounded-xl p-1.5"
    >
      <p role="status" className="px-2 font-medium whitespace-nowrap tabular-nums">
        {pending ? t("loading") : t("count", { count: tasks.length })}
      </p>
      <IconButton label={t("clear")} shortcut="Escape" onClick={() => select([])}>
        <X />
      </IconButton>
      <span className="mx-1 h-5 border-l" />
      {actionsFor(role)
        .filter(({ id }) => AT_HAND.includes(id))
        .map((action) => (
          <IconButton
            key={action.id}
            label={action.label}
            shortcut={keysOf(action)[0] ?? ""}
            pending={pending}
            onClick={() => perform(action, tasks)}
          >
            {action.icon}
          </IconButton>
        ))}
      <Tooltip label={t("more")} shortcut="mod+k">
        <Button size="sm" className="ml-1" pending={pending} onClick={() => openPalette(tasks)}>
          <Command className="size-3.5" />
          <span className="@max-md:sr-only">{t("more")}</span>
        </Button>
      </Tooltip>
    </section>
  );
}
