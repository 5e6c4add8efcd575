import { useDates } from "@/i18n/use-dates.ts";

/** "5 minutes ago", with the exact time on hover. */
export function RelativeTime({ at, className }: { at: string; className?: string }) {
  const dates = useDates();
  return (
    <time dateTime={at} title={dates.dateTime(at)} className={className}>
      {dates.relativeTime(at)}
    </time>
  );
}
