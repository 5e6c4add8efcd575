import * as z from "zod";
import { ProjectKey } from "../projects/key.ts";
import { rule } from "../validation/messages.ts";
import { CalendarDate, Instant } from "../values/dates.ts";
import { CycleId } from "../values/ids.ts";
import { pageOf, paging } from "../values/page.ts";
import { line } from "../values/text.ts";

/** Names a cycle within its project. */
export const CycleNumber = z.int().min(1).max(999_999_999);

/** A time box of a project. Both dates belong to it, and are days in the project's time zone. */
export const Cycle = z.object({
  id: CycleId,
  project: z.string(),
  number: z.int(),
  name: z.string().nullable(),
  startsOn: CalendarDate,
  endsOn: CalendarDate,
  completedAt: Instant.nullable(),
});
export type Cycle = z.infer<typeof Cycle>;

/** How much work a cycle holds. `started` and `completed` are separate parts of `scope`. */
export const CycleFigures = z.object({
  scope: z.number(),
  started: z.number(),
  completed: z.number(),
});
export type CycleFigures = z.infer<typeof CycleFigures>;

/** The figures by number of tasks, and by the sum of their estimates. */
export const CycleProgress = z.object({ tasks: CycleFigures, estimate: CycleFigures });
export type CycleProgress = z.infer<typeof CycleProgress>;

/** Where a cycle stands, and where it stood at the end of each of its days so far. */
export const CycleReport = z.object({
  progress: CycleProgress,
  days: z.array(CycleProgress.extend({ date: CalendarDate })),
});
export type CycleReport = z.infer<typeof CycleReport>;

export const CycleSummary = Cycle.extend({ progress: CycleProgress });
export type CycleSummary = z.infer<typeof CycleSummary>;

export const CycleDetail = Cycle.extend(CycleReport.shape);
export type CycleDetail = z.infer<typeof CycleDetail>;

export const ListCycles = z.strictObject({ project: ProjectKey, ...paging });
export type ListCycles = z.infer<typeof ListCycles>;

/** A project's cycles, the latest first. */
export const CyclePage = pageOf(CycleSummary);
export type CyclePage = z.infer<typeof CyclePage>;

/** `cycle` is a number as text, `current` or `next`. */
export const OneCycle = z.strictObject({
  project: ProjectKey,
  cycle: z.string().refine((ref) => /^(?:[1-9]\d{0,8}|current|next)$/.test(ref), rule("cycleRef")),
});
export type OneCycle = z.infer<typeof OneCycle>;

const CycleValues = z.strictObject({
  name: line().nullish(),
  startsOn: CalendarDate.optional(),
  endsOn: CalendarDate.optional(),
});

/** Without dates, a cycle follows the last one and is as long, or has two weeks from today. */
export const CreateCycle = CycleValues.extend({ project: ProjectKey });
export type CreateCycle = z.infer<typeof CreateCycle>;

export const UpdateCycle = CycleValues.extend(OneCycle.shape);
export type UpdateCycle = z.infer<typeof UpdateCycle>;
