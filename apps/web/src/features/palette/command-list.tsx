import { LIMITS } from "@taskloom/shared";
import { type KeyboardEvent, useEffect, useEffectEvent, useState } from "react";
import { useTranslations } from "use-intl";
import { usePerform } from "@/features/actions/use-perform.ts";
import { useListbox } from "@/features/filters/use-listbox.ts";
import { useTaskSearch } from "@/features/search/use-task-search.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useOpenTask } from "@/features/tasks/use-task-panel.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { EntryRow } from "./entry-row.tsx";
import { closePalette, type PageAction } from "./palette-store.ts";
import { remember } from "./recent-store.ts";
import { type Entry, useSections } from "./use-sections.ts";

const MOST_TASKS = 8;

interface CommandListProps {
  tasks: readonly ShownTask[];
  onPage: (action: PageAction) => void;
}

/** The palette's first page: one box that finds actions, places and tasks. */
export function CommandList({ tasks, onPage }: CommandListProps) {
  const t = useTranslations("actions");
  const { me } = useWorkspace();
  const perform = usePerform();
  const openTask = useOpenTask();
  const search = useTaskSearch(MOST_TASKS);
  const sections = useSections(search.text, tasks, search.hits);
  const entries = sections.flatMap((section) => section.entries);

  function choose(entry: Entry) {
    if (entry.kind !== "action") {
      closePalette();
      openTask(entry.kind === "hit" ? entry.hit.task : entry.task);
      return;
    }
    const { action } = entry;
    if (action.group !== "task") remember(me.id, { id: action.id });
    if ("page" in action) onPage(action);
    else {
      closePalette();
      perform(action, tasks);
    }
  }
  const listbox = useListbox({
    label: t("search.results"),
    items: entries,
    keyOf: ({ key }) => key,
    eager: true,
    onPick: choose,
  });

  // Enter, straight after typing, means the best match for that text and not for an earlier one.
  const isSearching = search.text.trim() !== "" && !search.isCurrent && !search.error;
  const [isAwaited, setAwaited] = useState(false);
  const chooseBest = useEffectEvent(() => queueMicrotask(() => entries[0] && choose(entries[0])));
  useEffect(() => {
    if (isAwaited && !isSearching) chooseBest();
  }, [isAwaited, isSearching]);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter" && isSearching && listbox.active?.kind !== "action") setAwaited(true);
    else listbox.onKeyDown(event);
  }

  function note() {
    if (search.error) return t("search.failed");
    if (entries.length > 0) return undefined;
    return isSearching ? t("search.searching") : t("search.none", { q: search.text.trim() });
  }

  return (
    <>
      <input
        {...listbox.input}
        {...search.input(() => {
          setAwaited(false);
          listbox.rewind();
        })}
        aria-label={t("search.label")}
        placeholder={t("search.label")}
        maxLength={LIMITS.filter}
        onKeyDown={onKeyDown}
        className="w-full border-b outline-none"
      />
      <div
        {...listbox.list}
        aria-busy={isSearching}
        className="max-h-[min(25rem,60dvh)] scroll-pt-9 scroll-pb-1.5 overflow-y-auto"
      >
        {sections.map(({ name, entries: own }) => (
          <div key={name} role="group" aria-label={t(`groups.${name}`)}>
            <p aria-hidden className="px-2.5 pt-2 pb-1 text-xs font-medium text-muted">
              {t(`groups.${name}`)}
            </p>
            {own.map((entry) => (
              <div
                key={entry.key}
                {...listbox.option(entry, entries.indexOf(entry))}
                className="popup-row"
              >
                <EntryRow entry={entry} />
              </div>
            ))}
          </div>
        ))}
      </div>
      <p role="status" className="px-4 py-6 text-center wrap-anywhere text-muted empty:p-0">
        {note()}
      </p>
    </>
  );
}
