import * as z from "zod";
import { TaskSummary } from "../tasks/schema.ts";
import { CalendarDate } from "../values/dates.ts";
import { Direction, pageOf, paging, Seq } from "../values/page.ts";
import { TaskSort } from "./order.ts";
import { GroupValue, TaskGrouping, TaskScope } from "./scope.ts";

export const ListTasks = TaskScope.extend({
  ...paging,
  sort: TaskSort.default("created"),
  order: Direction.default("asc"),
});
export type ListTasks = z.infer<typeof ListTasks>;

/** A page reflects every event up to `seq`, and none after it. */
export const TaskPage = pageOf(TaskSummary).extend({ seq: Seq });
export type TaskPage = z.infer<typeof TaskPage>;

/** `today` is the reader's own day, which decides what is overdue. Left out, it is the day in `timeZone`. */
export const CountTasks = TaskScope.extend({
  today: CalendarDate.optional(),
  groupBy: TaskGrouping.optional(),
});
export type CountTasks = z.infer<typeof CountTasks>;

/** `groups` leaves out those that are empty. A task counts once under each item of a list. */
export const TaskCounts = z.object({
  total: z.int(),
  open: z.int(),
  done: z.int(),
  overdue: z.int(),
  groups: z.array(z.object({ value: GroupValue, count: z.int() })),
  /** There are more groups than the limit, and `groups` holds the largest. */
  moreGroups: z.boolean().default(false),
  seq: Seq,
});
export type TaskCounts = z.infer<typeof TaskCounts>;
