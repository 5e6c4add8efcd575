import * as z from "zod";
import { ProjectKey } from "../projects/key.ts";
import { CalendarDate, Instant } from "../values/dates.ts";
import { FeedId, ViewId } from "../values/ids.ts";
import { Direction, Seq } from "../values/page.ts";
import { BuiltInSort } from "../views/order.ts";
import { TaskScope } from "../views/scope.ts";

/** Asks for the first few tasks of each day. The scope's filter says which days. */
export const ListDays = TaskScope.extend({ sort: BuiltInSort, order: Direction });
export type ListDays = z.infer<typeof ListDays>;

/** How many tasks are due on each day that has any. */
export const DayCounts = z.object({
  days: z.array(z.object({ day: CalendarDate, count: z.int() })),
  seq: Seq,
});
export type DayCounts = z.infer<typeof DayCounts>;

/** An iCalendar feed of a project, of a view or, with neither, of its owner's own tasks. */
export const CalendarFeed = z.object({
  id: FeedId,
  project: z.string().nullable(),
  view: ViewId.nullable(),
  /** Decides which day `today` is in a view's filter. Due dates are the same in every zone. */
  timeZone: z.string(),
  createdAt: Instant,
  lastUsedAt: Instant.nullable(),
});
export type CalendarFeed = z.infer<typeof CalendarFeed>;

export const CalendarFeedList = z.object({ items: z.array(CalendarFeed) });
export type CalendarFeedList = z.infer<typeof CalendarFeedList>;

/** The secret address, as a path on this server, is told once: a repeated request gets null. */
export const NewCalendarFeed = CalendarFeed.extend({ path: z.string().nullable() });
export type NewCalendarFeed = z.infer<typeof NewCalendarFeed>;

export const CreateCalendarFeed = z.strictObject({
  project: ProjectKey.nullish(),
  view: ViewId.nullish(),
  timeZone: TaskScope.shape.timeZone,
});
export type CreateCalendarFeed = z.infer<typeof CreateCalendarFeed>;

export const OneCalendarFeed = z.strictObject({ feed: FeedId });
export type OneCalendarFeed = z.infer<typeof OneCalendarFeed>;
