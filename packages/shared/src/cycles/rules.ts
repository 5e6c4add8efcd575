import { dateOfDay, dayNumber, type CalendarDate } from "../values/dates.ts";
import { compareText } from "../values/text.ts";
import type { Cycle } from "./schema.ts";

/** The first and the last day of a cycle. */
export type CycleDates = Pick<Cycle, "startsOn" | "endsOn">;

/** A cycle is `finished` once its last day is over, also in the moment before it is completed. */
export type CyclePhase = "upcoming" | "current" | "finished";

const USUAL_DAYS = 14;
const LAST_DAY = /* @__PURE__ */ dayNumber(/* @__PURE__ */ new Date("9999-12-31"));

/** Where `cycle` stands on `day`, which is today in its project. */
export function phaseOf(cycle: Cycle, day: CalendarDate): CyclePhase {
  if (cycle.completedAt !== null || cycle.endsOn < day) return "finished";
  return cycle.startsOn > day ? "upcoming" : "current";
}

/** Those of a project's `cycles` that can still take tasks on `day`, the soonest first. */
export function openCycles(cycles: readonly Cycle[], day: CalendarDate): Cycle[] {
  return cycles
    .filter((cycle) => phaseOf(cycle, day) !== "finished")
    .sort((a, b) => compareText(a.startsOn, b.startsOn));
}

/** The one of a project's `cycles` that is running on `day`, or the first to start after it. */
export function cycleCalled(
  word: "current" | "next",
  cycles: readonly Cycle[],
  day: CalendarDate,
): Cycle | undefined {
  const phase = word === "current" ? word : "upcoming";
  return openCycles(cycles, day).find((cycle) => phaseOf(cycle, day) === phase);
}

/** How many days a cycle has. */
export function lengthOf({ startsOn, endsOn }: CycleDates): number {
  return dayNumber(endsOn) - dayNumber(startsOn) + 1;
}

/** The dates of a cycle of `length` days. */
export function datesFrom(startsOn: CalendarDate, length: number): CycleDates {
  return { startsOn, endsOn: dateOfDay(Math.min(dayNumber(startsOn) + length - 1, LAST_DAY)) };
}

/**
 * The dates of a cycle that follows `last`, or of a project's first. After a gap it keeps the
 * rhythm of `last`, and holds `day`.
 */
export function datesAfter(
  last: CycleDates | undefined,
  day: CalendarDate,
  length = last ? lengthOf(last) : USUAL_DAYS,
): CycleDates {
  if (!last) return datesFrom(day, length);
  const next = Math.min(dayNumber(last.endsOn) + 1, LAST_DAY);
  const missed = Math.max(0, Math.floor((dayNumber(day) - next) / length));
  return datesFrom(dateOfDay(next + missed * length), length);
}

/** Names a cycle among those of all projects, as a filter's criterion does: `ENG/3`. */
export function cycleKey(project: string, number: number): string {
  return `${project}/${number}`;
}

/** The project and the number in a `cycleKey`. */
export function readCycleKey(key: string): { project: string; cycle: number } {
  const [project = "", number] = key.split("/");
  return { project, cycle: Number(number) };
}
