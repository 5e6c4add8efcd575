import type {
  Color,
  DateOrder,
  DecimalMark,
  FieldRules,
  FieldType,
  FieldValues,
  ImportColumn,
  ImportFormat,
  StatusCategory,
} from "@taskloom/shared";
import type { Cell } from "../values/cell.ts";
import type { PlannedCycle, PlannedTask } from "./plan.ts";

/** A person as a file names them: `Ana`, `ana@example.com` or `Ana <ana@example.com>`. */
export type PersonText = string;

/** A status by its name, or, where the source has only open and closed, by its category. */
export interface DraftStatus {
  name?: string | undefined;
  category?: StatusCategory | undefined;
  key?: string;
  color?: Color;
}

export interface DraftComment {
  id?: string | undefined;
  author: PersonText | null;
  body: string;
  createdAt: string | null;
}

/**
 * A task as its source has it, at any length. People are `PersonText`, and a parent or a link is
 * named by whatever the source uses: an id, a key or a title.
 */
export interface Draft extends Omit<PlannedTask, "id" | "key" | "status" | "comments" | "fields"> {
  id?: string | undefined;
  key?: string | undefined;
  status?: DraftStatus;
  comments: DraftComment[];
  /** The row of its parent, where the source nests by position. */
  parentRow?: number;
  /** Values of the reading's `fields`. */
  fields?: FieldValues;
}

/** Text that is to become a custom field, with a cell for each draft. */
export interface Extra {
  name: string;
  cells: Cell[];
  /** Found from the values, if it is not given. */
  type?: FieldType | undefined;
  /** Its entry in the reading's `columns`. */
  column?: ImportColumn;
}

/** What a source makes of a file. */
export interface Reading {
  format: ImportFormat;
  name: string | null;
  drafts: Draft[];
  extras: Extra[];
  skipped: number;
  columns?: ImportColumn[];
  cycles?: PlannedCycle[] | undefined;
  /** The people whom its texts mention, by the id in the mention. */
  mentions?: Map<string, PersonText | null>;
  /** Fields that the file defines. */
  fields?: FieldRules[];
  /** Statuses in the source's order, those with no tasks too. */
  statuses?: DraftStatus[];
  /** How the source writes what a column alone does not settle. */
  decimal?: DecimalMark | undefined;
  dateOrder?: (() => DateOrder | undefined) | undefined;
}

/** A name and an address as one `PersonText`. */
export function personText(name?: string | null, email?: string | null): PersonText | null {
  return name && email && name !== email ? `${name} <${email}>` : email || name || null;
}
