import { LIMITS, TaskScope, type TaskId } from "@taskloom/shared";
import { CircleSlash } from "lucide-react";
import { type KeyboardEvent, useEffect, useEffectEvent, useState } from "react";
import { useTranslations } from "use-intl";
import { useListbox } from "@/features/filters/use-listbox.ts";
import { useTaskSearch } from "@/features/search/use-task-search.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useTaskList } from "@/features/sync/use-task-list.ts";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { isComposing } from "@/ui/shortcut.ts";

const RECENT = 8;

/** The look of the text box that heads a popup's list. */
export const SEARCH_BOX =
  "h-9 w-full shrink-0 border-b px-3 outline-none pointer-coarse:text-[1rem]";

interface TaskChoicesProps {
  label: string;
  /** Its latest tasks are offered before anything is typed. The search covers every project. */
  project: string;
  exclude: readonly (TaskId | null)[];
  /** Offers a row with this text, which picks null. */
  none?: string | undefined;
  onPick: (task: ShownTask | null) => void;
}

/** Finds a task by its title or key, inside an open popup. */
export function TaskChoices({ label, project, exclude, none, onPick }: TaskChoicesProps) {
  const t = useTranslations("structure.search");
  const lookups = useLookups();
  const search = useTaskSearch();
  const recent = useTaskList({
    scope: TaskScope.parse({ project }),
    sort: "updated",
    order: "desc",
  });

  const isBlank = search.text.trim() === "";
  const offered = (tasks: ShownTask[]) => tasks.filter(({ id }) => !exclude.includes(id));
  const items = isBlank
    ? [...(none === undefined ? [] : [null]), ...offered(recent.tasks).slice(0, RECENT)]
    : offered(search.hits.map(({ task }) => task));
  const keyOf = (task: ShownTask | null) => task?.id ?? "none";
  const listbox = useListbox({ label, items, keyOf, eager: !isBlank, onPick });

  // Enter, straight after typing, means the best match for that text and not for an earlier one.
  const [isAwaited, setAwaited] = useState(false);
  const pickBest = useEffectEvent(() => items[0] && onPick(items[0]));
  useEffect(() => {
    if (isAwaited && search.isCurrent) pickBest();
  }, [isAwaited, search.isCurrent]);

  const isWaiting = isBlank ? recent.state === "loading" : !search.isCurrent;
  function onKeyDown(event: KeyboardEvent) {
    const isEnter = event.key === "Enter" && !isComposing(event.nativeEvent);
    if (!isEnter || isBlank || !isWaiting) listbox.onKeyDown(event);
    else {
      event.preventDefault();
      setAwaited(true);
    }
  }
  const hasFailed = Boolean(isBlank ? recent.error : search.error);

  return (
    <>
      <input
        {...listbox.input}
        {...search.input(() => {
          setAwaited(false);
          listbox.rewind();
        })}
        autoFocus
        aria-label={label}
        placeholder={t("placeholder", { label })}
        maxLength={LIMITS.filter}
        onKeyDown={onKeyDown}
        className={SEARCH_BOX}
      />
      <div
        {...listbox.list}
        aria-busy={isWaiting}
        className="max-h-80 scroll-py-1 overflow-y-auto p-1"
      >
        {items.map((task, index) => (
          <div key={keyOf(task)} {...listbox.option(task, index)} className="popup-row">
            {task ? (
              <StatusIcon status={lookups.status(task)} />
            ) : (
              <CircleSlash className="text-faint" />
            )}
            <span className="flex-1 truncate">{task ? task.title : none}</span>
            <span className="shrink-0 text-xs text-muted">{task?.key}</span>
          </div>
        ))}
      </div>
      <p role="status" className="px-3 py-2.5 text-muted empty:p-0">
        {hasFailed ? t("failed") : items.length === 0 && t(isWaiting ? "searching" : "none")}
      </p>
    </>
  );
}
