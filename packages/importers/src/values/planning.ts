import { CalendarDate, Recurrence, RecurrenceInput, type Cycle } from "@taskloom/shared";

/** A rule that a person could have set. A file may have been edited, and hold an interval of 0. */
export const SoundRecurrence = Recurrence.refine((rule) => RecurrenceInput.safeParse(rule).success);

/** What one cell can say of a cycle. */
type NamedCycle = Pick<Cycle, "number" | "name" | "startsOn" | "endsOn">;

/** A cycle as a cell, such as `3 Launch (2026-03-02 to 2026-03-15)`. */
export function cycleText({ number, name, startsOn, endsOn }: NamedCycle): string {
  return `${number}${name === null ? "" : ` ${name}`} (${startsOn} to ${endsOn})`;
}

/** The cycle that `cycleText` wrote, if `text` is one. */
export function parseCycle(text: string): NamedCycle | undefined {
  const [, number, name = null, from, to] =
    /^([1-9]\d{0,8})(?: (.+))? \(([\d-]{10}) to ([\d-]{10})\)$/.exec(text) ?? [];
  const [startsOn, endsOn] = [from, to].map((day) => CalendarDate.safeParse(day).data);
  return startsOn && endsOn ? { number: Number(number), name, startsOn, endsOn } : undefined;
}
