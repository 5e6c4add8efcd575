import { memoize } from "@taskloom/kit";
import { useMemo, useSyncExternalStore } from "react";
import { useLocale, useTranslations } from "use-intl";
import { createDateFormats, localDate } from "./dates.ts";
import { useRegion } from "./use-region.ts";

const TICK_MS = 30_000;
const formatsFor = memoize(createDateFormats, { max: 4, key: (...tags) => tags.join() });

// One timer serves every date on the page.
const listeners = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

function subscribe(listener: () => void): () => void {
  if (listeners.size === 0)
    timer = setInterval(() => listeners.forEach((notify) => notify()), TICK_MS);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) clearInterval(timer);
  };
}

const readClock = () => Math.floor(Date.now() / TICK_MS) * TICK_MS;

/** The time, which moves on twice a minute. */
export function useNow(): number {
  return useSyncExternalStore(subscribe, readClock, readClock);
}

interface Dates {
  /** The reader's own date, as `2026-03-12`. */
  today: string;
  calendarDate: (date: string) => string;
  longDate: (date: string) => string;
  dateTime: (instant: string) => string;
  relativeTime: (instant: string) => string;
}

/** Date formatting in the reader's region, kept current as time passes. */
export function useDates(): Dates {
  const locale = useLocale();
  const region = useRegion();
  const t = useTranslations("ui");
  const now = useNow();

  return useMemo(() => {
    const formats = formatsFor(region, locale);
    const today = localDate(new Date(now));
    return {
      today,
      calendarDate: (date) => formats.calendarDate(date, today),
      longDate: formats.longDate,
      dateTime: formats.dateTime,
      relativeTime: (instant) => formats.relativeTime(instant, now) ?? t("justNow"),
    };
  }, [region, locale, now, t]);
}
