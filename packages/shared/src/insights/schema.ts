import * as z from "zod";
import { TimeZone } from "../filters/days.ts";
import { StatusCategory } from "../statuses/schema.ts";
import { TaskSummary } from "../tasks/schema.ts";
import { CalendarDate } from "../values/dates.ts";
import { orCustomField } from "../views/order.ts";
import { GroupValue, TaskScope } from "../views/scope.ts";

/** Insights are about the tasks that pass `q` today: archived ones too, but not the trash. */
const InsightScope = TaskScope.pick({ project: true, q: true }).extend({
  /** The first day. Without it, the range has 30 days. */
  from: CalendarDate.optional(),
  /** The last day, which defaults to today. */
  to: CalendarDate.optional(),
  /** Decides when a day starts. It defaults to the project's, or else to UTC. */
  timeZone: TimeZone.optional(),
});
export type InsightScope = z.infer<typeof InsightScope>;

/** Weeks start on Monday. */
export const InsightInterval = z.enum(["day", "week", "month"]);
export type InsightInterval = z.infer<typeof InsightInterval>;

/** Without `interval`, one is chosen to suit the range. */
export const GetTrends = InsightScope.extend({ interval: InsightInterval.optional() });
export type GetTrends = z.infer<typeof GetTrends>;

/** How long tasks took, in seconds. 85% of them took `p85` or less. */
export const Durations = z.object({
  tasks: z.int(),
  median: z.number(),
  p85: z.number(),
  p95: z.number(),
});
export type Durations = z.infer<typeof Durations>;

/** How many tasks are in each category of status. */
export const CategoryCounts = z.record(StatusCategory, z.int());
export type CategoryCounts = z.infer<typeof CategoryCounts>;

/** What happened from one day to another, both included. */
export const TrendPeriod = z.object({
  from: CalendarDate,
  to: CalendarDate,
  created: z.int(),
  /** A task counts once, when it was last completed, and not at all while it is open again. */
  completed: z.int(),
  /** From first being started to being completed. Tasks that were never started have none. */
  cycleTime: Durations.nullable(),
  /** From being created to being completed. */
  leadTime: Durations.nullable(),
  /** Where the tasks stood at the end. */
  flow: CategoryCounts,
});
export type TrendPeriod = z.infer<typeof TrendPeriod>;

/** The figures of the whole range, and of each period in it. */
export const Trends = TrendPeriod.extend({
  timeZone: z.string(),
  interval: InsightInterval,
  periods: z.array(TrendPeriod),
  /** The few tasks with the longest cycle time, in seconds. */
  slowest: z.array(
    TaskSummary.pick({ id: true, key: true, title: true }).extend({ cycleTime: z.number() }),
  ),
});
export type Trends = z.infer<typeof Trends>;

/** The built-in fields that tasks can be broken down by. */
export const BuiltInBreakdown = z.enum([
  "assignee",
  "status",
  "category",
  "priority",
  "label",
  "cycle",
  "estimate",
  "parent",
  "blocked",
  "due",
  "creator",
  "project",
]);
export type BuiltInBreakdown = z.infer<typeof BuiltInBreakdown>;

/** Which tasks are broken down: all, or those that were created or completed in the range. */
export const BreakdownTasks = z.enum(["all", "created", "completed"]);
export type BreakdownTasks = z.infer<typeof BreakdownTasks>;

export const GetBreakdown = InsightScope.extend({
  by: orCustomField(BuiltInBreakdown).default("assignee"),
  tasks: BreakdownTasks.default("all"),
});
export type GetBreakdown = z.infer<typeof GetBreakdown>;

/** The largest groups first. A task counts once under each item of a list. */
export const Breakdown = z.object({
  groups: z.array(
    z.object({
      value: GroupValue,
      tasks: z.int(),
      estimate: z.number(),
      categories: CategoryCounts,
      /** The term of a filter that selects the tasks with this value. */
      term: z.string(),
    }),
  ),
  moreGroups: z.boolean(),
});
export type Breakdown = z.infer<typeof Breakdown>;
