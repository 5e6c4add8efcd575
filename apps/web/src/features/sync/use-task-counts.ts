import type { TaskCounts, TaskGrouping, TaskScope } from "@taskloom/shared";
import { trpc } from "@/api/trpc.ts";
import { useDates } from "@/i18n/use-dates.ts";

/** How many tasks `scope` holds, read again after each event that may change it. */
export function useTaskCounts(scope: TaskScope, groupBy?: TaskGrouping): TaskCounts | undefined {
  const { today } = useDates();
  // A count reads every task, and a batch is as slow as its slowest call.
  const options = { trpc: { context: { batch: false } } };
  return trpc.tasks.count.useQuery({ ...scope, today, ...(groupBy && { groupBy }) }, options).data;
}
