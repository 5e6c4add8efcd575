import { memoize } from "@taskloom/kit";
import {
  type CalendarDate,
  type Cycle,
  type CycleDates,
  type Project,
  today,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useDates, useNow } from "@/i18n/use-dates.ts";

const dayAt = memoize((now: number, timeZone: string) => today(new Date(now), timeZone), {
  max: 20,
  key: (...parts) => parts.join(),
});

/** Today in a project, which need not be the reader's. */
export function useProjectDay({ timeZone }: Pick<Project, "timeZone">): CalendarDate {
  return dayAt(useNow(), timeZone);
}

/** A project's recent and coming cycles, the soonest first. */
export function useCyclesOf(project: string): Cycle[] {
  return useWorkspace().cycles.filter((cycle) => cycle.project === project);
}

interface CycleWords {
  name: (cycle: { number: number; name?: string | null }) => string;
  dates: (cycle: CycleDates) => string;
}

/** How a cycle reads. */
export function useCycleWords(): CycleWords {
  const t = useTranslations("cycles");
  const { calendarDate } = useDates();
  return {
    name: ({ number, name }) => (name ? t("named", { number, name }) : t("numbered", { number })),
    dates: ({ startsOn, endsOn }) => `${calendarDate(startsOn)} – ${calendarDate(endsOn)}`,
  };
}
