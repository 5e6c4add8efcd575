/**
 * How far to scroll so that the rows in view stay where they are after the list has changed.
 * `moves` has, for each row that was in view, how far it moved, or undefined if it is gone.
 */
export function scrollShift(moves: readonly (number | undefined)[]): number {
  const kept = moves.filter((move) => move !== undefined);
  // Where a row has stayed, the others changed places around it.
  if (kept.includes(0)) return 0;
  // A row that moves alone was reordered, and the view must not chase it.
  return kept.find((move, index) => move === kept[index + 1]) ?? 0;
}
