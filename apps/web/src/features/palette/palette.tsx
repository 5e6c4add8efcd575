import { ChevronLeft } from "lucide-react";
import { type KeyboardEvent, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { useFreshTasks } from "@/features/selection/use-fresh-tasks.ts";
import { Button } from "@/ui/button.tsx";
import { PopupHost } from "@/ui/popover.tsx";
import { CommandList } from "./command-list.tsx";
import { closePalette, type PaletteRequest } from "./palette-store.ts";
import { usePageFocus } from "./use-page-focus.ts";

/** The open palette: the list of everything, or the page of one action. */
export function Palette({ tasks: given, start }: PaletteRequest) {
  const t = useTranslations("actions");
  const tasks = useFreshTasks(given);
  const [action, setAction] = useState(start);
  const body = useRef<HTMLDivElement>(null);
  usePageFocus(body, action);

  function onKeyDown(event: KeyboardEvent) {
    const isEmpty = event.target instanceof HTMLInputElement && event.target.value === "";
    if (event.key !== "Backspace" || !isEmpty || event.repeat) return;
    event.preventDefault();
    setAction(undefined);
  }

  const [first] = action && action.group !== "task" ? [] : tasks;
  return (
    <div className="flex flex-col">
      {(first ?? action) && (
        <div className="flex h-9 items-end gap-1.5 px-3 text-xs text-muted">
          {action && (
            <Button
              variant="ghost"
              size="sm"
              square
              tabIndex={-1}
              aria-label={t("search.back")}
              className="-mb-0.5 -ml-1"
              onClick={() => setAction(undefined)}
            >
              <ChevronLeft />
            </Button>
          )}
          {first && (
            <p className="truncate rounded-md bg-hover px-2 leading-6">
              {tasks.length > 1 ? (
                t("selection.tasks", { count: tasks.length })
              ) : (
                <>
                  {first.key} <span className="text-fg">{first.title}</span>
                </>
              )}
            </p>
          )}
          {action && <p className="shrink-0 leading-6">{action.label}</p>}
        </div>
      )}
      <div
        ref={body}
        onKeyDown={onKeyDown}
        className="flex flex-col [&_.popup-row]:min-h-9 [&_.popup-row]:px-2.5 [&>[role=combobox]]:h-12 [&>[role=combobox]]:px-4 [&>[role=combobox]]:text-[1rem] [&>[role=listbox]]:p-1.5"
      >
        {action ? (
          <PopupHost value={closePalette}>
            <action.page tasks={tasks} close={closePalette} />
          </PopupHost>
        ) : (
          <CommandList tasks={tasks} onPage={setAction} />
        )}
      </div>
    </div>
  );
}
