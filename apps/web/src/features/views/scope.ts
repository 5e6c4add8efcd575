import {
  bindScope,
  CalendarDate,
  type CreateTask,
  type Criterion,
  type FieldValue,
  OPEN_CATEGORIES,
  Priority,
  projectsOf,
  readCycleKey,
  type Status,
  type TaskScope,
  type Vocabulary,
} from "@taskloom/shared";
import type { Subset } from "./view.ts";

const OPEN = `category:${OPEN_CATEGORIES.join(",")}`;

/** Selects the tasks that each of the header's counts is about. A finished task is never overdue. */
export const SUBSET_FILTERS: Record<Subset, string> = {
  open: OPEN,
  done: "category:completed",
  overdue: `due<today ${OPEN}`,
};

/** The tests that every task of `scope` passes. */
function criteriaOf(scope: TaskScope, vocabulary: Vocabulary): Criterion[] {
  const bound = bindScope(scope, vocabulary);
  if (!bound.ok) return [];
  return bound.value.kind === "and" ? bound.value.items : [bound.value];
}

/** Whether a task's status alone passes `criterion`; undefined if that test is of something else. */
function passes(criterion: Criterion, status: Status): boolean | undefined {
  if (criterion.kind === "not") {
    const inner = passes(criterion.item, status);
    return inner === undefined ? undefined : !inner;
  }
  if (criterion.kind !== "in") return undefined;
  if (criterion.field === "status") return criterion.values.includes(status.key);
  return criterion.field === "category" ? criterion.values.includes(status.category) : undefined;
}

function admitted(criteria: readonly Criterion[], statuses: readonly Status[]): Status[] {
  return statuses.filter((status) => criteria.every((each) => passes(each, status) !== false));
}

/** The statuses that a task of `scope` could have. */
export function statusesOf(scope: TaskScope, vocabulary: Vocabulary): Status[] {
  const projects = projectsOf({ ...vocabulary, project: scope.project });
  return admitted(
    criteriaOf(scope, vocabulary),
    projects.flatMap(({ statuses }) => statuses),
  );
}

type Defaults = Partial<CreateTask>;

function withValue(defaults: Defaults, criterion: Criterion): Defaults {
  if (criterion.kind === "empty" && criterion.field === "assignee") {
    return { ...defaults, assignee: null };
  }
  if (criterion.kind === "due" && criterion.operator === "=") {
    return { ...defaults, due: CalendarDate.parse(criterion.day) };
  }
  if (criterion.kind !== "in") return defaults;
  const [value, ...others] = criterion.values;
  if (value === undefined || others.length > 0) return defaults;
  switch (criterion.field) {
    case "project":
    case "assignee":
    case "parent":
      return { ...defaults, [criterion.field]: value };
    case "priority":
      return { ...defaults, priority: Priority.parse(value) };
    case "cycle":
      return { ...defaults, ...readCycleKey(value) };
    case "label":
      return { ...defaults, labels: [...new Set([...(defaults.labels ?? []), value])] };
    default:
      return defaults;
  }
}

function withField(defaults: Defaults, criterion: Criterion): Defaults {
  if (criterion.kind !== "custom") return defaults;
  const project = defaults.project ?? criterion.cases[0]?.project;
  const [only, ...others] = criterion.cases.filter((each) => each.project === project);
  if (only?.test.kind !== "is" || others.length > 0) return defaults;
  const { value } = only.test;
  const held: FieldValue = only.field.type === "multi_select" ? [String(value)] : value;
  return {
    ...defaults,
    project: only.project,
    fields: { ...defaults.fields, [criterion.key]: held },
  };
}

/** What a new task starts with, so that it appears in the view or group where it was made. */
export function defaultsFor(scope: TaskScope, vocabulary: Vocabulary): Defaults {
  const criteria = criteriaOf(scope, vocabulary);
  const page = scope.project === undefined ? {} : { project: scope.project };
  const defaults = criteria.reduce(withField, { ...criteria.reduce(withValue, {}), ...page });

  for (const { key, statuses } of projectsOf({ ...vocabulary, project: defaults.project })) {
    const open = admitted(criteria, statuses);
    if (open.length === statuses.length) break;
    const status = open.find(({ category }) => category === "unstarted") ?? open[0];
    if (status) return { ...defaults, project: key, status: status.key };
  }
  return defaults;
}
