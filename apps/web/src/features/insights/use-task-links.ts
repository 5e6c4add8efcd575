import {
  allOf,
  type DayRange,
  filterOfRange,
  localTimeZone,
  parseFilter,
  printFilter,
} from "@taskloom/shared";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";

/** What a page of insights is about. */
export interface Subject {
  project: string | undefined;
  q: string;
  timeZone: string;
}

/** Leads from a figure to its tasks. */
export interface TaskLinks {
  /** The list of the subject's tasks that also pass each of `filters`. */
  to: (...filters: string[]) => string;
  /** The filter for what was created or completed in some days. */
  during: (field: "created" | "completed", range: DayRange) => string;
}

/** Links to lists that hold exactly the tasks that were counted. */
export function useTaskLinks({ project, q, timeZone }: Subject): TaskLinks {
  const { workspace } = useWorkspace();
  const page = `/${workspace.slug}/${project === undefined ? "tasks" : `projects/${project}`}`;
  // A list reads a date in its reader's zone.
  const otherZone = timeZone === localTimeZone() ? undefined : timeZone;
  return {
    to(...filters) {
      const parts = [q, ...filters]
        .map((text) => parseFilter(text))
        .flatMap((read) => (read.ok ? [read.value] : []));
      const search = new URLSearchParams({
        layout: "list",
        archived: "true",
        q: printFilter(allOf(parts)),
      });
      return `${page}?${search.toString()}`;
    },
    during: (field, range) => filterOfRange(field, range, otherZone),
  };
}
