import ical, { ICalEventTransparency } from "ical-generator";
import type { FeedContent } from "./read-feed.ts";

const HOUR_SECONDS = 3_600;
const DAY_MS = 86_400_000;

/** iCalendar text has no way to write a control character, and a name is one line. */
const printable = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

/** A feed as iCalendar text: an all-day event for each task, which links to `home`/tasks/KEY. */
export function writeCalendar({ name, tasks }: FeedContent, home: string): string {
  const calendar = ical({
    name: printable(name),
    prodId: { company: "Taskloom", product: "Taskloom" },
    ttl: HOUR_SECONDS,
  });
  for (const { id, key, title, due, statusCategory, version, updatedAt } of tasks) {
    if (due === null) continue;
    // A date is read as midnight in UTC and written from UTC, so no zone can move it.
    const start = new Date(due);
    const url = `${home}/tasks/${key}`;
    calendar.createEvent({
      // The id outlives a new title, date or project, so a calendar moves the event it has.
      id,
      sequence: version,
      stamp: new Date(updatedAt),
      allDay: true,
      start,
      end: due === "9999-12-31" ? null : new Date(start.getTime() + DAY_MS),
      summary: `${statusCategory === "completed" ? "✓ " : ""}${key} ${printable(title)}`,
      // Some calendars show no URL.
      description: url,
      url,
      transparency: ICalEventTransparency.TRANSPARENT,
    });
  }
  return `${calendar.toString()}\r\n`;
}
