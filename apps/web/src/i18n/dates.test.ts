import { afterEach, expect, it, vi } from "vitest";
import { createDateFormats, localDate } from "./dates.ts";

afterEach(() => vi.unstubAllEnvs());

it.each([
  ["Pacific/Pago_Pago", "2026-03-11"],
  ["UTC", "2026-03-12"],
  ["Pacific/Kiritimati", "2026-03-13"],
])("in %s a due date keeps its day, while today is the reader's own", (zone, today) => {
  vi.stubEnv("TZ", zone);
  expect(localDate(new Date("2026-03-12T10:30:00Z"))).toBe(today);
  expect(createDateFormats("en").calendarDate("2026-03-12", today)).toBe("Mar 12");
});

it("names the year only when it is another", () => {
  expect(createDateFormats("en").calendarDate("2027-01-01", "2026-12-31")).toBe("Jan 1, 2027");
});

it.each([
  ["2026-03-12T11:59:30Z", undefined],
  ["2026-03-12T11:55:00Z", "5 minutes ago"],
  ["2026-03-12T11:00:10Z", "1 hour ago"],
  ["2026-03-13T11:59:50Z", "in 1 day"],
  ["2026-03-19T12:00:10Z", "in 7 days"],
  ["2026-03-11T12:00:00Z", "1 day ago"],
  ["2026-03-15T11:59:00Z", "in 3 days"],
  ["2024-03-01T12:00:00Z", "2 years ago"],
])("words %s relative to noon on 12 March 2026", (instant, words) => {
  expect(createDateFormats("en").relativeTime(instant, Date.parse("2026-03-12T12:00:00Z"))).toBe(
    words,
  );
});
