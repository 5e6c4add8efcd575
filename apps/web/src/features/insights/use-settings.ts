import { BreakdownTasks, CalendarDate, GetBreakdown, InsightInterval } from "@taskloom/shared";
import { useSearchParams } from "next/navigation";
import { startTransition, useMemo, useOptimistic } from "react";
import * as z from "zod";

/** The ranges on offer, in days up to today. */
export const RECENT_DAYS = [14, 30, 90, 365] as const;

/** Whatever makes no sense in a URL falls back to the usual. `from` and `to` outrank `days`. */
const Settings = z.object({
  q: z.string().catch(""),
  days: z.coerce.number().pipe(z.literal(RECENT_DAYS)).catch(30),
  from: CalendarDate.nullable().catch(null),
  to: CalendarDate.nullable().catch(null),
  interval: InsightInterval.nullable().catch(null),
  time: z.enum(["cycleTime", "leadTime"]).catch("cycleTime"),
  by: GetBreakdown.shape.by.catch("assignee"),
  tasks: BreakdownTasks.catch("all"),
});

/** Everything about a page of insights that its URL decides. */
export type Settings = z.infer<typeof Settings>;

/** Changes some settings. With `replace`, Back skips what they were. */
export type ChangeSettings = (change: Partial<Settings>, how?: { replace: boolean }) => void;

const read = (search: string) => Settings.parse(Object.fromEntries(new URLSearchParams(search)));

/** The settings in the URL, so that a link shows the same charts. */
export function useSettings(): [Settings, ChangeSettings] {
  // Next reports a new URL a moment late, and a control must not jump back meanwhile.
  const [search, showSearch] = useOptimistic(useSearchParams().toString());

  const change: ChangeSettings = (part, how) => {
    const url = new URL(location.href);
    const [usual, next] = [read(""), { ...read(url.search), ...part }];
    for (const name of Settings.keyof().options) {
      if (next[name] === usual[name]) url.searchParams.delete(name);
      else url.searchParams.set(name, String(next[name]));
    }
    if (url.href === location.href) return;
    startTransition(() => {
      showSearch(url.search);
      history[how?.replace ? "replaceState" : "pushState"](null, "", url);
    });
  };
  return [useMemo(() => read(search), [search]), change];
}
