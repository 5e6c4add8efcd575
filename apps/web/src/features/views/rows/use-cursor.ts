import { type FocusEvent, type RefObject, useLayoutEffect, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { usePalette } from "@/features/palette/palette-store.ts";
import { useNewTask } from "./use-new-task.ts";

/** The keys of a view's tasks: one lane for a list, one for each column of a board. */
export type Lanes = readonly (readonly string[])[];

interface Place {
  lane: number;
  index: number;
}

/** The task that the keyboard is on. The view must keep it rendered, and mark it `data-row`. */
export interface Cursor {
  key: string | undefined;
  place: Place | undefined;
  /** Focuses a row and scrolls to it, once it has been rendered. */
  moveTo: (key: string) => void;
  /** The index of the row in another lane that is level with the cursor on screen. */
  levelIndex: (lane: number) => number;
  /** For the element that holds the rows. */
  handlers: { onFocus: (event: FocusEvent) => void; onBlur: (event: FocusEvent) => void };
}

interface CursorOptions {
  /** For a view whose arrow keys go elsewhere than to rows: the row that J and K lead to from there. */
  entry?: () => string | undefined;
}

function placeOf(lanes: Lanes, key: string | undefined): Place | undefined {
  if (key === undefined) return undefined;
  const lane = lanes.findIndex((keys) => keys.includes(key));
  return lane === -1 ? undefined : { lane, index: lanes[lane]?.indexOf(key) ?? 0 };
}

/** Leaves a key to whatever else has a use for it: radio buttons, and the task panel, which scrolls. */
export function isOnPage(focused: Element): boolean {
  return focused.matches("body, main, main *, nav *") && !focused.matches("[type=radio]");
}

/** J and K also work from the task panel. */
const isStep = (focused: Element, { key }: KeyboardEvent) =>
  !key.startsWith("Arrow") || isOnPage(focused);

/** Moves the focus between tasks by keyboard, and keeps hold of it when they move or vanish. */
export function useCursor(
  root: RefObject<HTMLElement | null>,
  lanes: Lanes,
  { entry }: CursorOptions = {},
): Cursor {
  const t = useTranslations("actions.cursor");
  // An object, so that asking for the same row again still renders.
  const [{ key }, setCursor] = useState<{ key?: string }>({});
  const place = placeOf(lanes, key);
  const requested = useRef(false);
  const focused = useRef<Element>(null);
  const lastPlace = useRef(place);

  const rowOf = (name: string | undefined) =>
    name === undefined ? null : root.current?.querySelector(`[data-row="${CSS.escape(name)}"]`);

  // The palette may have moved or removed the row that it would give the focus back to.
  usePalette((state) => state.request);

  useLayoutEffect(() => {
    lastPlace.current = place ?? lastPlace.current;
    const lost = focused.current?.isConnected === false && document.activeElement === document.body;
    if (!requested.current && !lost) return;

    // If the task has left the view, the one that took its place takes the focus.
    const { lane = 0, index = 0 } = lastPlace.current ?? {};
    function focus(): boolean {
      const row = rowOf(lanes[lane]?.[index] ?? lanes[lane]?.at(-1));
      if (!row) return false;
      row.querySelector("a")?.focus({ preventScroll: true });
      if (requested.current) row.scrollIntoView({ block: "nearest", inline: "nearest" });
      requested.current = false;
      return true;
    }
    if (focus() || root.current === null) return;
    if (place === undefined) {
      requested.current = false;
      return;
    }
    // A column that was empty renders its first card only once it has been measured.
    const observer = new MutationObserver(() => focus() && observer.disconnect());
    observer.observe(root.current, { childList: true, subtree: true });
    return () => observer.disconnect();
  });

  function moveTo(next: string | undefined) {
    if (next === undefined) return;
    requested.current = true;
    setCursor({ key: next });
  }

  function levelIndex(lane: number): number {
    const level = (rowOf(key) ?? root.current)?.getBoundingClientRect().top ?? 0;
    const keys = lanes[lane] ?? [];
    for (const row of root.current?.querySelectorAll("[data-row]") ?? []) {
      const index = keys.indexOf(row.getAttribute("data-row") ?? "");
      if (index === -1) continue;
      const { top, height } = row.getBoundingClientRect();
      if (top + height / 2 > level) return index;
    }
    return keys.length;
  }

  /** Goes to the nearest lane that has tasks, starting at `from`. */
  function enterLane(from: number, step: number) {
    let lane = from;
    while (lanes[lane]?.length === 0) lane += step;
    moveTo(lanes[lane]?.[levelIndex(lane)] ?? lanes[lane]?.at(-1));
  }

  function move(across: number, down: number) {
    if (entry && !document.activeElement?.closest("[data-task]")) moveTo(entry());
    else if (place === undefined) enterLane(0, 1);
    else if (across !== 0) enterLane(place.lane + across, across);
    else moveTo(lanes[place.lane]?.[place.index + down] ?? key);
  }

  const step = (id: "down" | "up" | "left" | "right", keys: string[]) =>
    ({ id, group: "list", label: t(id), keys, keysOnly: true, from: isStep }) as const;
  useActions([
    { ...step("down", entry ? ["j"] : ["j", "ArrowDown"]), run: () => move(0, 1) },
    { ...step("up", entry ? ["k"] : ["k", "ArrowUp"]), run: () => move(0, -1) },
    lanes.length > 1 && { ...step("left", ["ArrowLeft"]), run: () => move(-1, 0) },
    lanes.length > 1 && { ...step("right", ["ArrowRight"]), run: () => move(1, 0) },
    // A link does this by itself while it has the focus.
    {
      id: "open",
      group: "list",
      label: t("open"),
      keys: "Enter",
      keysOnly: true,
      from: (focused) => focused.matches("body, main"),
      run: () => rowOf(key)?.querySelector("a")?.click(),
    },
  ]);

  useNewTask(lanes, moveTo);

  return {
    key,
    place,
    moveTo,
    levelIndex,
    handlers: {
      onFocus({ target }) {
        // A row's open picker is elsewhere in the DOM, but React passes its events up to here.
        focused.current = target;
        const row = target.closest("[data-row]")?.getAttribute("data-row");
        if (row && row !== key) setCursor({ key: row });
      },
      onBlur({ relatedTarget }) {
        if (!relatedTarget?.closest("[data-popup]")) focused.current = null;
      },
    },
  };
}
