import { rankBetween, type TaskOrder, type TaskPatch } from "@taskloom/shared";

interface Card {
  id: string;
  status: string;
  rank: string;
}

/** A column, as far as it is loaded, in the order in which it is shown. */
export interface LoadedColumn {
  status: string;
  tasks: readonly Card[];
  hasMore: boolean;
}

/**
 * The gap in which `card` lands when it is aimed at `gap`, where gap 0 is above the first card.
 * Not every gap can be given a rank, and the drop indicator shows the one that can.
 */
export function landingGap(card: Card, { tasks, hasMore }: LoadedColumn, gap: number): number {
  // What follows the last loaded card is unknown, so a rank after it could be pages away.
  const last = Math.max(0, hasMore ? tasks.length - 1 : tasks.length);
  const aimed = Math.max(0, Math.min(gap, last));
  const from = tasks.findIndex(({ id }) => id === card.id);
  if (from !== -1 && (aimed === from || aimed === from + 1)) return from;

  // Nothing fits between equal ranks: pass them all, in the direction of travel.
  const isShut = (at: number) => at > 0 && tasks[at - 1]?.rank === tasks[at]?.rank;
  const pass = (step: number) => {
    let at = aimed;
    while (isShut(at)) at += step;
    return at;
  };
  const below = pass(1);
  return from > aimed || below > last ? pass(-1) : below;
}

/** The one patch that puts `card` in `gap` of `column`, or null if it is there already. */
export function placementPatch(
  card: Card,
  column: LoadedColumn,
  gap: number,
  { sort, order }: TaskOrder,
): TaskPatch | null {
  // A reorder does not name the status, so it cannot undo someone else's change to it.
  const status = card.status === column.status ? null : { status: column.status };
  if (sort !== "manual" || column.tasks.length === 0) return status;

  const landing = landingGap(card, column, gap);
  const [above, below] = [column.tasks[landing - 1], column.tasks[landing]];
  if (above?.id === card.id || below?.id === card.id) return null;
  const [low, high] = order === "asc" ? [above, below] : [below, above];
  return { ...status, rank: rankBetween(low?.rank ?? null, high?.rank ?? null) };
}
