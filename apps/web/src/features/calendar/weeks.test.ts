import { afterEach, describe, expect, test, vi } from "vitest";
import { localDate } from "../../i18n/dates.ts";
import { stepDays, stepMonths } from "../tasks/pickers/month-grid.ts";
import { filterOfDay, startingDay, weeksOf } from "./weeks.ts";

afterEach(() => void vi.unstubAllEnvs());

describe.each([
  ["America/Sao_Paulo", "2018-11-04", "2018-11-01T02:59Z", "2018-10-31"],
  ["America/Sao_Paulo", "2019-02-17", "2019-02-17T02:30Z", "2019-02-16"],
  ["Pacific/Auckland", "2026-04-05", "2026-03-31T11:00Z", "2026-04-01"],
  ["Pacific/Auckland", "2026-09-27", "2026-09-26T14:00Z", "2026-09-27"],
])("in %s, whose clocks change on %s", (zone, change, instant, today) => {
  test("each day of the month is in the grid once, under its weekday", () => {
    vi.stubEnv("TZ", zone);
    expect(localDate(new Date(instant))).toBe(today);
    for (const first of [1, 6, 7]) {
      const days = weeksOf(change, first).flat();
      expect(days.map((day) => (Date.parse(day) - Date.parse(days[0])) / 86_400_000)).toEqual([
        ...days.keys(),
      ]);
      // Clocks change on a Sunday in both.
      expect(days.indexOf(change) % 7).toBe(7 - first);
      expect(days).toContain(stepDays(stepMonths(`${change.slice(0, 8)}01`, 1), -1));
    }
  });
});

test("a month has only the weeks that it needs", () => {
  expect([weeksOf("2026-02-10", 7).length, weeksOf("2026-02-10", 1).length]).toEqual([4, 5]);
  expect(weeksOf("2026-08-31", 1)).toHaveLength(6);
});

test("an address that names no month starts today", () => {
  const starts = [null, "2026-03", "2026-13", "2027-01"].map((month) =>
    startingDay(month, "2026-03-12"),
  );
  expect(starts).toEqual(["2026-03-12", "2026-03-12", "2026-03-12", "2027-01-01"]);
});

test("a day narrows the whole of a filter", () => {
  expect(filterOfDay("", "2026-03-12")).toBe("due:2026-03-12");
  expect(filterOfDay("a or b", "2026-03-12")).toBe("(a or b) due:2026-03-12");
});
