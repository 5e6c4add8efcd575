import { autoScrollForElements } from "@atlaskit/pragmatic-drag-and-drop-auto-scroll/element";
import { attachClosestEdge } from "@atlaskit/pragmatic-drag-and-drop-hitbox/closest-edge/attach-closest-edge";
import { extractClosestEdge } from "@atlaskit/pragmatic-drag-and-drop-hitbox/closest-edge/extract-closest-edge";
import {
  draggable,
  dropTargetForElements,
  type ElementEventBasePayload,
  monitorForElements,
} from "@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter";
import { combine } from "@atlaskit/pragmatic-drag-and-drop/utils/combine";

// Elements carry only ids. The board looks them up when it needs them, so a drag survives cards
// that scroll out of the DOM or are changed by someone else on the way.

/** A card being dragged, and what it is over. */
export interface Drag {
  task: string;
  /** Undefined outside every column. */
  status: string | undefined;
  /** The card under the pointer; undefined above or below them all. */
  over: string | undefined;
  edge: "top" | "bottom";
}

const textOf = (value: unknown) => (typeof value === "string" ? value : undefined);

function describe({ source, location }: ElementEventBasePayload): Drag {
  const targets = location.current.dropTargets;
  const innermost = targets[0]?.data ?? {};
  return {
    task: textOf(source.data.task) ?? "",
    status: textOf(targets.at(-1)?.data.status),
    over: textOf(innermost.task),
    edge: innermost.isHeader || extractClosestEdge(innermost) === "top" ? "top" : "bottom",
  };
}

/** Makes `card` draggable, and `slot`, which includes the space around it, a place to drop. */
export function attachCard(card: HTMLElement, slot: HTMLElement, task: string): () => void {
  return combine(
    draggable({ element: card, getInitialData: () => ({ task }) }),
    dropTargetForElements({
      element: slot,
      getData: ({ input }) =>
        attachClosestEdge({ task }, { element: slot, input, allowedEdges: ["top", "bottom"] }),
    }),
  );
}

/** Makes a column take drops, even with no cards, and scroll when a card nears its ends. */
export function attachColumn(
  column: HTMLElement,
  scroller: HTMLElement,
  status: string,
): () => void {
  return combine(
    dropTargetForElements({
      element: column,
      getData: ({ input }) => ({
        status,
        isHeader: input.clientY < scroller.getBoundingClientRect().top,
      }),
    }),
    autoScrollForElements({ element: scroller, getAllowedAxis: () => "vertical" }),
  );
}

/** Reports every drag on `board`, and scrolls it sideways when a card nears its edges. */
export function attachBoard(
  board: HTMLElement,
  on: { move: (drag: Drag) => void; drop: (drag: Drag) => void },
): () => void {
  return combine(
    monitorForElements({
      onDragStart: (event) => on.move(describe(event)),
      onDrag: (event) => on.move(describe(event)),
      onDropTargetChange: (event) => on.move(describe(event)),
      onDrop: (event) => on.drop(describe(event)),
    }),
    autoScrollForElements({ element: board, getAllowedAxis: () => "horizontal" }),
  );
}
