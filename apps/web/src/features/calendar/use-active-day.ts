import { CalendarDate } from "@taskloom/shared";
import { useSearchParams } from "next/navigation";
import { useState } from "react";
import { useDates } from "@/i18n/use-dates.ts";
import { monthOf, startingDay } from "./weeks.ts";

interface ActiveDay {
  today: CalendarDate;
  /** A day of the month that is shown. */
  month: CalendarDate;
  /** Where the keyboard is, which may be in the first or last week's days of another month. */
  active: CalendarDate;
  activate: (day: CalendarDate) => void;
  /** Activates a day and shows its month. */
  goTo: (day: CalendarDate) => void;
}

/** The day that the calendar is on. Its month is in the address, unless it is the present one. */
export function useActiveDay(): ActiveDay {
  const today = CalendarDate.parse(useDates().today);
  const params = useSearchParams();
  const [month, setMonth] = useState(() => startingDay(params.get("month"), today));
  const [active, activate] = useState(month);

  function goTo(day: CalendarDate) {
    activate(day);
    setMonth(day);
    if (monthOf(day) === monthOf(month)) return;
    const url = new URL(location.href);
    if (monthOf(day) === monthOf(today)) url.searchParams.delete("month");
    else url.searchParams.set("month", monthOf(day));
    history.replaceState(null, "", url);
  }
  return { today, month, active, activate, goTo };
}
