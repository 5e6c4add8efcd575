import { CalendarDate } from "@taskloom/shared";
import { useDates } from "@/i18n/use-dates.ts";

/** The reader's own day. It changes at midnight, and with it what is overdue. */
export function useToday(): CalendarDate {
  return CalendarDate.parse(useDates().today);
}
