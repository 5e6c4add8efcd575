import type { TaskOrder } from "@taskloom/shared";
import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import { useTranslations } from "use-intl";
import { shallow } from "zustand/shallow";
import { type Action, useActions } from "@/features/actions/registry.ts";
import { useStatusChange } from "@/features/fields/use-status-change.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { toast } from "@/ui/toast.ts";
import type { Cursor } from "../rows/use-cursor.ts";
import type { Column, Target } from "./column.ts";
import type { Drag } from "./drag.ts";
import { landingGap, type LoadedColumn, placementPatch } from "./placement.ts";
import { useDragging } from "./use-dragging.ts";

interface Moves {
  /** The id of the card that is being dragged. */
  dragged: string | undefined;
  /** Where it would land, if dropping it would change anything. */
  target: Target | undefined;
  /** The last move in words, for a live region. */
  announcement: string;
}

const loaded = ({ status, list }: Column): LoadedColumn => ({ ...list, status: status.key });

/** Moves cards by dragging, and by Alt with an arrow key. Both end in the same single patch. */
export function useMoves(
  board: RefObject<HTMLElement | null>,
  columns: readonly Column[],
  order: TaskOrder,
  cursor: Cursor,
): Moves {
  const t = useTranslations("views.board");
  const changeStatus = useStatusChange();
  const moves = useTranslations("actions.card");
  const [drag, setDrag] = useState<Drag>();
  const [announcement, announce] = useState("");

  /** What aiming `task` at `target` comes to; undefined if it would stay where it is. */
  function plan(task: ShownTask, { column, gap }: Target) {
    const patch = placementPatch(task, loaded(column), gap, order);
    return patch ? { task, patch, column, gap: landingGap(task, loaded(column), gap) } : undefined;
  }

  function planDrop({ task: id, status, over, edge }: Drag) {
    const task = columns.flatMap(({ list }) => list.tasks).find((each) => each.id === id);
    const column = columns.find((each) => each.status.key === status);
    if (!task || !column) return undefined;
    const { tasks } = column.list;
    const index = tasks.findIndex((each) => each.id === over);
    if (index === -1) return plan(task, { column, gap: edge === "top" ? 0 : tasks.length });
    return plan(task, { column, gap: edge === "top" ? index : index + 1 });
  }

  function commit({ task, patch, column, gap }: NonNullable<ReturnType<typeof plan>>) {
    const above = column.list.tasks.slice(0, gap).filter(({ id }) => id !== task.id);
    const words = { task: task.key ?? task.title, status: column.status.name };
    const outcome =
      order.sort === "manual"
        ? t("moved", { ...words, position: above.length + 1 })
        : t("movedTo", words);
    changeStatus(task, patch, () => announce(outcome));
  }

  const onDrop = useEffectEvent((dropped: Drag) => {
    setDrag(undefined);
    const move = planDrop(dropped);
    if (move) commit(move);
  });

  const dragging = useDragging(true);
  useEffect(() => {
    if (board.current === null) return;
    return dragging?.attachBoard(board.current, {
      move: (next) => setDrag((last) => (shallow(last, next) ? last : next)),
      drop: (dropped) => onDrop(dropped),
    });
  }, [dragging, board]);

  function nudge(across: number, down: number) {
    if (!cursor.place) return;
    const { lane, index } = cursor.place;
    const task = columns[lane]?.list.tasks[index];
    if (!task) return;
    if (down !== 0 && order.sort !== "manual") {
      toast(t("sorted"));
      return;
    }

    const column = columns[lane + across];
    const gap = across !== 0 ? cursor.levelIndex(lane + across) : index + (down > 0 ? 2 : -1);
    const move = column && plan(task, { column, gap });
    // A browser lays the page out when it loses the focused element, which would be halfway through
    // the move. `moveTo` gives the focus back.
    if (move && across !== 0 && document.activeElement instanceof HTMLElement) {
      document.activeElement.blur();
    }
    if (move) commit(move);
    else announce(t("unmoved", { task: task.key ?? task.title }));
    cursor.moveTo(task.id);
  }

  const action = (
    id: "up" | "down" | "left" | "right",
    keys: string[],
    across: number,
    down: number,
  ): Action => ({
    id: `card ${id}`,
    group: "list",
    label: moves(id),
    keys,
    keysOnly: true,
    permission: "task.write",
    // The cursor stays behind when the focus leaves, and a card out of sight must not be moved.
    from: (focused) => focused.closest("[data-row]") !== null,
    run: () => nudge(across, down),
  });
  useActions([
    action("up", ["alt+ArrowUp"], 0, -1),
    action("down", ["alt+ArrowDown"], 0, 1),
    action("left", ["alt+ArrowLeft", "shift+ArrowLeft"], -1, 0),
    action("right", ["alt+ArrowRight", "shift+ArrowRight"], 1, 0),
  ]);

  return { dragged: drag?.task, target: drag && planDrop(drag), announcement };
}
