import {
  LIMITS,
  type FieldRules,
  type ImportChoices,
  type ImportWarning,
  type Status,
} from "@taskloom/shared";
import { say } from "./messages.ts";

/** The project that the tasks are for. One that is still to be made has its first statuses. */
export interface Destination {
  timeZone: string;
  statuses: readonly Pick<Status, "key" | "name" | "category">[];
  fields: readonly FieldRules[];
}

/** One reading of one file. */
export interface Session {
  project: Destination;
  choices: ImportChoices;
  warn: (row: number | null, message: string) => void;
  /** Those about the whole file first, then those about rows, in order. */
  warnings: () => ImportWarning[];
}

/** Starts a reading. Warnings about rows are counted past their limit, and no longer kept. */
export function createSession(project: Destination, choices: ImportChoices): Session {
  const general = new Set<string>();
  const byRow: { row: number; message: string }[] = [];
  let unlisted = 0;

  return {
    project,
    choices,
    warn(row, message) {
      if (row === null) general.add(message);
      else if (byRow.length < LIMITS.importWarnings) byRow.push({ row, message });
      else unlisted += 1;
    },
    warnings: () => [
      ...Array.from(general, (message) => ({ row: null, message })),
      ...byRow.toSorted((a, b) => a.row - b.row),
      ...(unlisted > 0 ? [{ row: null, message: say.moreWarnings(unlisted) }] : []),
    ],
  };
}
