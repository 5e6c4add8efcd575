import type { Replayed } from "../sync/core/replay.ts";

/** Some of a task's values. */
export type Values = Partial<Replayed>;

/** The values of one task that a command changed, as they were shown on either side of it. */
export interface Difference {
  before: Values;
  after: Values;
}

/** Only the server knows these exactly, so they count as set or not. */
const INSTANTS = ["completedAt", "trashedAt"];

function isSame(name: string, a: unknown, b: unknown): boolean {
  if (INSTANTS.includes(name)) return (a === null) === (b === null);
  return JSON.stringify(a) === JSON.stringify(b);
}

function select(values: Values, keeps: (name: string, value: unknown) => boolean): Values {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => keeps(name, value)));
}

function unlike(values: Values, other: Record<string, unknown>): Values {
  return select(values, (name, value) => name !== "updatedAt" && !isSame(name, value, other[name]));
}

/** How two states of a task differ. */
export function differenceOf(before: Values, after: Values): Difference {
  return { before: unlike(before, after), after: unlike(after, before) };
}

/**
 * What to show of an undo until the server, which decides, has answered. If the task has been
 * changed since, the server will probably leave it, so nothing is shown.
 */
export function guessUndo({ before, after }: Difference, current: Values): Values {
  // The custom values that a move brings along are not known beforehand.
  const known = select(
    after,
    (name) => name in current && !("project" in after && /fields$/i.test(name)),
  );
  return Object.keys(unlike(known, current)).length === 0 ? before : {};
}
