import { assertNever } from "@taskloom/kit";
import { cycleKey } from "../cycles/rules.ts";
import { kindOf } from "../fields/registry.ts";
import type { Field } from "../fields/schema.ts";
import { labelKey } from "../labels/schema.ts";
import { foldText, searchText } from "../search/fold.ts";
import { TaskKey, type TaskSummary } from "../tasks/schema.ts";
import { compareSortKeys, compareText } from "../values/text.ts";
import { satisfies, type Criterion, type SetField, type ValueTest } from "./criterion.ts";

/** "unknown" is for the server to decide: only it has descriptions, comments and all old keys. */
export type Verdict = "yes" | "no" | "unknown";

/** A task that the server has not yet confirmed has no key. */
export type Testable = Omit<TaskSummary, "key"> & { key?: string | null | undefined };

const OPPOSITE = { yes: "no", no: "yes", unknown: "unknown" } as const;

const VALUES: Record<SetField, (task: Testable) => (string | null | undefined)[]> = {
  project: (task) => [task.project],
  status: (task) => [task.status],
  category: (task) => [task.statusCategory],
  priority: (task) => [task.priority],
  assignee: (task) => [task.assignee],
  creator: (task) => [task.creator],
  label: (task) => task.labels.map(labelKey),
  cycle: (task) => (task.cycle === null ? [] : [cycleKey(task.project, task.cycle)]),
  archived: (task) => [String(task.archived)],
  blocked: (task) => [String(task.blocked)],
  parent: (task) => [task.parent, task.parentId],
  key: (task) => [task.key, ...task.formerKeys],
};

/** Whether `task` meets `criterion`: the in-memory twin of the server's SQL. */
export function judge(criterion: Criterion, task: Testable): Verdict {
  switch (criterion.kind) {
    case "and":
    case "or": {
      const verdicts = criterion.items.map((item) => judge(item, task));
      const decisive = criterion.kind === "and" ? "no" : "yes";
      if (verdicts.includes(decisive)) return decisive;
      return verdicts.includes("unknown") ? "unknown" : OPPOSITE[decisive];
    }
    case "not":
      return OPPOSITE[judge(criterion.item, task)];
    case "text": {
      const [title, wanted] = [searchText(task.title), searchText(criterion.text)];
      if (criterion.within === "whole title") return verdict(title === wanted);
      if (title.includes(wanted)) return "yes";
      if (criterion.within === "title") return "no";
      return VALUES.key(task).includes(foldText(criterion.text).toUpperCase()) ? "yes" : "unknown";
    }
    case "in": {
      const { field, values } = criterion;
      const own = VALUES[field](task);
      if (values.some((each) => own.includes(field === "label" ? labelKey(each) : each)))
        return "yes";
      // A key that is not the parent's may be one that the parent had before it was moved.
      const isByKey = field === "parent" && values.some((ref) => TaskKey.safeParse(ref).success);
      return isByKey && task.parentId !== null ? "unknown" : "no";
    }
    case "empty":
      if (criterion.field === "label") return verdict(task.labels.length === 0);
      if (criterion.field === "parent") return verdict((task.parentId ?? task.parent) === null);
      return verdict(
        task[criterion.field === "completed" ? "completedAt" : criterion.field] === null,
      );
    case "due":
      return verdict(
        task.due !== null && satisfies(compareText(task.due, criterion.day), criterion.operator),
      );
    case "estimate":
      return verdict(
        task.estimate !== null && satisfies(task.estimate - criterion.size, criterion.operator),
      );
    case "time": {
      const at = task[`${criterion.field}At`];
      return verdict(at !== null && satisfies(Date.parse(at) - criterion.time, criterion.operator));
    }
    case "custom":
      return verdict(
        criterion.cases.some((each) => each.project === task.project && passes(each, task)),
      );
    default:
      return assertNever(criterion);
  }
}

function passes({ field, test }: { field: Field; test: ValueTest }, task: Testable): boolean {
  const value = (test.kind === "invalid" ? task.invalidFields : task.fields)[field.key];
  if (value === undefined) return false;
  switch (test.kind) {
    case "present":
    case "invalid":
      return true;
    case "is":
      return [value].flat().includes(test.value);
    case "contains":
      return foldText(String(value)).includes(test.text);
    case "equals":
      return foldText(String(value)) === test.text;
    case "compare":
      return satisfies(
        compareSortKeys(kindOf(field).sortKey(value, field), test.sortKey),
        test.operator,
      );
    default:
      return assertNever(test);
  }
}

function verdict(holds: boolean): Verdict {
  return holds ? "yes" : "no";
}
