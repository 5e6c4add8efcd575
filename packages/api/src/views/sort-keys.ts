import {
  CalendarDate,
  Instant,
  Priority,
  Rank,
  text,
  sortText,
  type BuiltInSort,
  type TaskSummary,
} from "@taskloom/shared";
import * as z from "zod";
import { sql, type Sql } from "../core/sql.ts";

/** How one order of a list is read from its index, and continued from a cursor. */
export interface SortKey {
  column: Sql;
  type: Sql;
  /** Checks the value in a cursor, which comes from outside. */
  value: z.ZodType<string | null>;
  valueOf: (task: TaskSummary) => string | null;
  /** Tasks may have no value. They come last, in either direction. */
  optional?: true;
}

export const SORT_KEYS: Record<BuiltInSort, SortKey> = {
  manual: { column: sql`t.rank`, type: sql`text`, value: Rank, valueOf: (task) => task.rank },
  priority: {
    column: sql`t.priority`,
    type: sql`priority`,
    value: Priority,
    valueOf: (task) => task.priority,
  },
  due: {
    column: sql`t.due`,
    type: sql`date`,
    value: CalendarDate.nullable(),
    valueOf: (task) => task.due,
    optional: true,
  },
  estimate: {
    column: sql`t.estimate`,
    type: sql`float8`,
    value: z
      .string()
      .regex(/^\d{1,9}(\.\d{1,2})?$/)
      .nullable(),
    valueOf: (task) => task.estimate?.toString() ?? null,
    optional: true,
  },
  created: {
    column: sql`t.created_at`,
    type: sql`timestamptz`,
    value: Instant,
    valueOf: (task) => task.createdAt,
  },
  updated: {
    column: sql`t.updated_at`,
    type: sql`timestamptz`,
    value: Instant,
    valueOf: (task) => task.updatedAt,
  },
  title: {
    column: sql`t.title_key`,
    type: sql`text`,
    value: text(1_000),
    valueOf: (task) => sortText(task.title),
  },
};
