import type {
  CalendarDate,
  Color,
  Cycle,
  FieldRules,
  FieldValues,
  ImportColumn,
  ImportFormat,
  ImportStatus,
  ImportWarning,
  LinkType,
  Priority,
  Recurrence,
} from "@taskloom/shared";

/** Someone whom the file names. Their `id` is their email address, or else made from their name. */
export interface PlannedPerson {
  id: string;
  name: string;
  email: string | null;
}

export interface PlannedComment {
  /** Tells it from the task's other comments, and is the same in a later export. */
  id: string;
  author: string | null;
  body: string;
  createdAt: string | null;
}

/**
 * A task within every limit. A property that the file does not speak of is missing; one that it
 * shows as empty is null. People are ids of the plan's `people`, in `fields` too.
 */
export interface PlannedTask {
  row: number;
  /** Its id in the source, or else its title and which occurrence of that title it is. */
  id: string;
  /** What people called it at the source, such as `PAY-2` or `#7`. */
  key: string | null;
  title: string;
  description?: string;
  /** The key of one of the plan's `statuses`. */
  status?: string;
  priority?: Priority;
  assignee?: string | null;
  creator?: string | null;
  labels?: string[];
  due?: CalendarDate | null;
  estimate?: number | null;
  /** The number of one of the plan's `cycles`. */
  cycle?: number | null;
  recurrence?: Recurrence | null;
  archived?: boolean;
  createdAt?: string | null;
  updatedAt?: string | null;
  completedAt?: string | null;
  /** The `id` of a task of the plan, or, for one that is not in the file, its name as written. */
  parent?: string | null;
  /** `to` is named as `parent` is. A link may be listed from both of its ends. */
  links: { type: LinkType; to: string }[];
  /** Oldest first. */
  comments: PlannedComment[];
  /** A field of the plan that is not here is empty. */
  fields: FieldValues;
}

/** A field to make, or one of the project's with the options that the file adds to it. */
export interface PlannedField extends FieldRules {
  isNew: boolean;
}

/** A cycle under the number that the file gives it. */
export type PlannedCycle = Omit<Cycle, "id" | "project">;

/** All that a file holds for one project. It is plain data, which a thread can pass to another. */
export interface ImportPlan {
  format: ImportFormat;
  /** Null for a workbook. */
  encoding: string | null;
  /** What the source calls the project. */
  name: string | null;
  /** In their manual order, from the top. */
  tasks: PlannedTask[];
  statuses: (ImportStatus & { color: Color | null })[];
  fields: PlannedField[];
  people: PlannedPerson[];
  /** Whom the texts mention: from the id in a mention to an id of `people`. */
  mentions: Record<string, string>;
  cycles: PlannedCycle[];
  columns: ImportColumn[];
  /** Entries that are not imported. The warnings say why. */
  skipped: number;
  warnings: ImportWarning[];
}
