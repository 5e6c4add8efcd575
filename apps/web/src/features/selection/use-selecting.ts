import { isDefined } from "@taskloom/kit";
import { type MouseEvent, useEffect, useRef } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useActions } from "@/features/actions/registry.ts";
import type { ListSpec } from "@/features/sync/core/merge-list.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { type Cursor, isOnPage, type Lanes } from "@/features/views/rows/use-cursor.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { selectAll } from "./select-all.ts";
import { select, toggleSelected, useSelection } from "./selection-store.ts";

interface SelectingOptions {
  cursor: Cursor;
  lanes: Lanes;
  /** The loaded tasks, by the keys of their rows. */
  tasks: () => ReadonlyMap<string, ShownTask>;
  /** What "all" means, unless every task of the view is loaded. */
  rest: ListSpec | undefined;
}

/** A run of rows that Shift is stretching, over what was selected before it began. */
interface Run {
  from: string;
  to: string;
  before: ShownTask[];
  /** The selection that it made. Any other ends the run. */
  made: unknown;
}

type Handlers = Record<"onMouseDownCapture" | "onClickCapture", (event: MouseEvent) => void>;

/** Selects the tasks of a list or board. The handlers are for the element that holds the rows. */
export function useSelecting({ cursor, lanes, tasks, rest }: SelectingOptions): Handlers {
  const t = useTranslations("actions.selection");
  const editable = useCan("task.write");
  const { client: api } = trpc.useUtils();
  const run = useRef<Run>(undefined);
  useEffect(() => () => select([]), []);

  function toggle(key: string | undefined) {
    const task = tasks().get(key ?? "");
    if (task) toggleSelected(task);
  }

  function stretch(to: string | undefined) {
    if (to === undefined) return;
    const selected = useSelection.getState().tasks;
    const goesOn = run.current?.made === selected && run.current.to === cursor.key;
    const { from, before } = (goesOn ? run.current : undefined) ?? {
      from: cursor.key ?? to,
      before: [...selected.values()],
    };
    const keys = lanes.find((lane) => lane.includes(to)) ?? [];
    const ends = [keys.indexOf(from), keys.indexOf(to)].filter((index) => index >= 0);
    const byKey = tasks();
    const between = keys.slice(Math.min(...ends), Math.max(...ends) + 1);
    select([...before, ...between.map((key) => byKey.get(key)).filter(isDefined)]);
    run.current = { from, to, before, made: useSelection.getState().tasks };
    cursor.moveTo(to);
  }

  function step(down: number) {
    const { place } = cursor;
    stretch(place ? (lanes[place.lane]?.[place.index + down] ?? cursor.key) : lanes.flat()[0]);
  }

  function all() {
    const loaded = [...tasks().values()];
    if (rest) void selectAll(api, rest, loaded);
    else select(loaded);
  }

  const shared = { group: "list", permission: "task.write", from: isOnPage } as const;
  useActions([
    {
      ...shared,
      id: "select",
      label: t("toggle"),
      keys: "x",
      keysOnly: true,
      run: () => toggle(cursor.key),
    },
    {
      ...shared,
      id: "selectDown",
      label: t("down"),
      keys: ["shift+ArrowDown", "shift+j"],
      keysOnly: true,
      run: () => step(1),
    },
    {
      ...shared,
      id: "selectUp",
      label: t("up"),
      keys: ["shift+ArrowUp", "shift+k"],
      keysOnly: true,
      run: () => step(-1),
    },
    { ...shared, id: "selectAll", label: t("all"), keys: "mod+a", run: all },
    {
      ...shared,
      id: "selectNone",
      label: t("clear"),
      keys: "Escape",
      when: () => useSelection.getState().tasks.size > 0,
      run: () => select([]),
    },
  ]);

  /** The row that a click with Shift, ⌘ or Ctrl is on. */
  function rowOf({ target, shiftKey, metaKey, ctrlKey }: MouseEvent): string | undefined {
    if (!editable || !(shiftKey || metaKey || ctrlKey) || !(target instanceof Element)) return;
    return target.closest("[data-row]")?.getAttribute("data-row") ?? undefined;
  }

  return {
    // The cursor must stay where the run starts, and the browser must not select text.
    onMouseDownCapture: (event) => rowOf(event) !== undefined && event.preventDefault(),
    onClickCapture(event) {
      const key = rowOf(event);
      if (key === undefined) return;
      // A checkbox whose click is cancelled goes back to what it was, whatever React has set.
      const isBox = event.target instanceof HTMLInputElement;
      if (!isBox) event.preventDefault();
      event.stopPropagation();
      if (event.shiftKey) stretch(key);
      else toggle(key);
      cursor.moveTo(key);
    },
  };
}
