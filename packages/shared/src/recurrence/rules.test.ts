import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays, CalendarDate } from "../values/dates.ts";
import { nextDates, nextRecurrence, repeatsOn, settleRecurrence } from "./rules.ts";
import { Frequency, RecurrenceInput, Weekday } from "./schema.ts";

const settle = (input, due, day = due) =>
  settleRecurrence(RecurrenceInput.parse(input), { due, day });

test.each([
  [{ frequency: "monthly" }, "2026-01-31", "2026-02-28 2026-03-31 2026-04-30"],
  [{ frequency: "monthly" }, "2027-12-30", "2028-01-30 2028-02-29 2028-03-30"],
  [{ frequency: "monthly", day: 31 }, "2026-02-10", "2026-02-28 2026-03-31 2026-04-30"],
  [{ frequency: "monthly", interval: 3 }, "2026-11-30", "2027-02-28 2027-05-30 2027-08-30"],
  [{ frequency: "yearly" }, "2028-02-29", "2029-02-28 2030-02-28 2031-02-28 2032-02-29"],
  [{ frequency: "daily", interval: 2 }, "2026-12-30", "2027-01-01 2027-01-03"],
  [{ frequency: "weekly" }, "2026-03-05", "2026-03-12 2026-03-19"],
  [
    { frequency: "weekly", interval: 2, weekdays: ["sun", "tue"] },
    "2026-03-03",
    "2026-03-08 2026-03-17 2026-03-22 2026-03-31",
  ],
  [{ frequency: "yearly" }, "9998-12-31", "9999-12-31 "],
])("%j from %s goes on %s", (input, due, expected) => {
  const dates = expected.split(" ");
  expect(nextDates(settle(input, due), dates.length)).toEqual(dates.filter(Boolean));
});

test("a task with no due date stands for the first day that fits", () => {
  const tuesday = "2026-03-03";
  expect(settle({ frequency: "daily" }, null, tuesday).start).toBe(tuesday);
  const mondays = { frequency: "weekly", interval: 2, weekdays: ["mon"] };
  expect(settle(mondays, null, tuesday).start).toBe("2026-03-09");
  expect(settle({ frequency: "monthly", day: 1 }, null, tuesday).start).toBe("2026-04-01");
});

test("a schedule that began in the past keeps its rhythm, and owes nothing", () => {
  const rule = settle({ frequency: "monthly" }, "2025-10-31", "2026-03-03");
  expect(rule).toMatchObject({ day: 31, start: "2026-02-28" });
  expect(nextDates(rule, 1)).toEqual(["2026-03-31"]);
});

test("after completion, the date counts from that day in the project's zone", () => {
  const recurrence = settle({ frequency: "monthly", basis: "completion" }, "2026-01-05");
  const task = { recurrence, archived: false, completedAt: "2026-01-30T12:00:00.000Z" };
  const completedOn = repeatsOn(task, "Pacific/Auckland");
  expect([completedOn, repeatsOn(task, "America/Sao_Paulo")]).toEqual(["2026-01-31", "2026-01-30"]);
  expect(nextRecurrence(recurrence, { day: "2026-06-01", completedOn }).start).toBe("2026-02-28");
  expect(repeatsOn({ ...task, completedAt: null }, "UTC")).toBeNull();
});

test.each([
  [{ frequency: "daily", weekdays: ["mon"] }, "weekdays"],
  [{ frequency: "weekly", basis: "completion", weekdays: ["mon"] }, "weekdays"],
  [{ frequency: "weekly", day: 3 }, "day"],
  [{ frequency: "monthly", day: 32 }, "day"],
  [{ frequency: "daily", interval: 0 }, "interval"],
])("%j is refused at %s", (input, name) => {
  expect(RecurrenceInput.safeParse(input).error.issues.map(({ path }) => path)).toEqual([[name]]);
});

describe("against a walk through the calendar", () => {
  const rules = fc
    .record({
      frequency: fc.constantFrom(...Frequency.options),
      interval: fc.integer({ min: 1, max: 3 }),
      weekdays: fc.subarray([...Weekday.options]),
      day: fc.constantFrom(null, 1, 15, 29, 30, 31),
      offset: fc.nat(1_500),
    })
    .map(({ frequency, interval, weekdays, day, offset }) => {
      const parts = { daily: {}, weekly: { weekdays }, monthly: { day }, yearly: { day } };
      const due = addDays(CalendarDate.parse("2026-01-01"), offset);
      return settle({ frequency, interval, ...parts[frequency] }, due);
    });

  /** The dates of `rule` in the `days` after its start, found by looking at each day. */
  function walk(rule, days) {
    const date = new Date(rule.start);
    const passed = { daily: 0, weekly: 0, monthly: 0 };
    const found = [];
    while (passed.daily < days) {
      date.setUTCDate(date.getUTCDate() + 1);
      passed.daily += 1;
      if (date.getUTCDay() === 1) passed.weekly += 1;
      if (date.getUTCDate() === 1) passed.monthly += 1;
      const isLast = new Date(date.getTime() + 86_400_000).getUTCDate() === 1;
      const onDay = date.getUTCDate() === rule.day || (isLast && date.getUTCDate() < rule.day);
      const weekday = date.toUTCString().slice(0, 3).toLowerCase();
      const fits =
        { daily: true, weekly: rule.weekdays.includes(weekday) }[rule.frequency] ?? onDay;
      const periods = passed[rule.frequency] ?? passed.monthly / 12;
      if (fits && periods % rule.interval === 0) found.push(date.toISOString().slice(0, 10));
    }
    return found;
  }

  test("passing the rule from task to task gives the same dates", async () => {
    const property = fc.property(rules, (rule) => {
      const expected = walk(rule, 1_500).slice(0, 15);
      expect(nextDates(rule, expected.length)).toEqual(expected);
    });
    await fc.assert(property, { seed: 31, numRuns: 150 });
  });

  test("after any downtime, one task is made: the last that was missed", async () => {
    const property = fc.property(rules, fc.nat(800), (rule, down) => {
      const day = addDays(rule.start, down);
      const made = nextRecurrence(rule, { day, completedOn: day });
      expect(made.start).toBe(walk(rule, down).at(-1) ?? nextDates(rule, 1)[0]);
      expect(nextDates(made, 1)[0] > day).toBe(true);
    });
    await fc.assert(property, { seed: 29, numRuns: 150 });
  });
});
