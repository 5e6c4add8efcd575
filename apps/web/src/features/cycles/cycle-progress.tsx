import {
  type CalendarDate,
  type Cycle,
  type CycleFigures,
  dayNumber,
  phaseOf,
} from "@taskloom/shared";
import clsx from "clsx";
import { useTranslations } from "use-intl";

/** How much of a cycle's scope is completed, and in a thinner line how much is started. */
export function ProgressBar({ figures, className }: { figures: CycleFigures; className: string }) {
  const share = (part: number) => ({ width: `${(100 * part) / (figures.scope || 1)}%` });
  return (
    <span
      aria-hidden
      className={clsx(
        "flex h-1.5 items-center overflow-hidden rounded-full bg-selected",
        className,
      )}
    >
      <span className="h-full bg-indigo" style={share(figures.completed)} />
      <span className="h-0.5 bg-yellow" style={share(figures.started)} />
    </span>
  );
}

/** How long a cycle still runs, or how long until it does. */
export function Countdown({ cycle, day }: { cycle: Cycle; day: CalendarDate }) {
  const t = useTranslations("cycles");
  const until = (date: CalendarDate) => dayNumber(date) - dayNumber(day);
  const phase = phaseOf(cycle, day);
  if (phase === "finished") return t("phases.finished");
  return phase === "current"
    ? t("daysLeft", { count: until(cycle.endsOn) + 1 })
    : t("startsIn", { count: until(cycle.startsOn) });
}
