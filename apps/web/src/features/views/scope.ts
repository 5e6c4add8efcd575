import {
  type CalendarDate,
  type Condition,
  type CreateTask,
  OPEN_CATEGORIES,
  type Project,
  type Status,
  type TaskScope,
} from "@taskloom/shared";
import { dueConditions } from "./filter/filter.ts";
import type { Subset } from "./view.ts";

/** The tasks of `scope` that also meet `conditions`. */
export function narrow(scope: TaskScope, conditions: readonly Condition[]): TaskScope {
  return { ...scope, filter: [...scope.filter, ...conditions] };
}

/** Selects the tasks that one of the header's counts is about. */
export function subsetConditions(subset: Subset | null, today: CalendarDate): Condition[] {
  if (subset === null) return [];
  if (subset === "overdue") return dueConditions("overdue", today);
  return [{ field: "category", in: subset === "open" ? [...OPEN_CATEGORIES] : ["completed"] }];
}

/** Whether a task in `status` could be in `scope` at all. */
export function admitsStatus(scope: TaskScope, status: Status): boolean {
  return scope.filter.every((condition) => {
    if (condition.field === "status") return condition.in.includes(status.key);
    return condition.field !== "category" || condition.in.includes(status.category);
  });
}

/** What a new task starts with, so that it appears in the view or group where it was made. */
export function defaultsFor(scope: TaskScope, projects: readonly Project[]): Partial<CreateTask> {
  const defaults: Partial<CreateTask> = {};
  if (scope.project !== undefined) defaults.project = scope.project;

  for (const condition of scope.filter) {
    if (condition.field === "due" || condition.in.length !== 1) continue;
    if (condition.field === "priority") defaults.priority = condition.in[0];
    if (condition.field === "assignee") defaults.assignee = condition.in[0];
    if (condition.field === "project" && condition.in[0]) defaults.project = condition.in[0];
    if (condition.field === "label" && condition.in[0]) {
      defaults.labels = [...new Set([...(defaults.labels ?? []), condition.in[0]])];
    }
  }

  if (!scope.filter.some(({ field }) => field === "status" || field === "category")) {
    return defaults;
  }
  for (const { key, statuses } of projects) {
    if (key !== (defaults.project ?? key)) continue;
    const admitted = statuses.filter((status) => admitsStatus(scope, status));
    const status = admitted.find(({ category }) => category === "unstarted") ?? admitted[0];
    if (status) return { ...defaults, project: key, status: status.key };
  }
  return defaults;
}
