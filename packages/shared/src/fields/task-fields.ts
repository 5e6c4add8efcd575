import { err, ok, type Result } from "@taskloom/kit";
import type { Project } from "../projects/schema.ts";
import { defaultStatus } from "../tasks/rules.ts";
import type { Task, TaskPatch } from "../tasks/schema.ts";
import { invalidValues, type Failure, type Issue } from "../validation/failure.ts";
import { fieldsOf, type FieldOccasion } from "./compile.ts";
import type { FieldChanges } from "./schema.ts";

/** The occasion of giving `status` to `task`, or to a new task if there is none. */
export function occasionOf(
  project: Pick<Project, "statuses">,
  statusKey: string | undefined,
  task?: Pick<Task, "status" | "fields">,
): FieldOccasion {
  const key = statusKey ?? task?.status ?? defaultStatus(project).key;
  const status = project.statuses.find((each) => each.key === key) ?? { key, name: key };
  return task
    ? { kind: "update", status, enters: key !== task.status, current: task.fields }
    : { kind: "create", status };
}

/** Checks the `fields` of a patch to `task`, or of a new task if there is none. */
export function checkTaskFields(
  project: Pick<Project, "statuses" | "fields" | "schemaVersion">,
  { status, fields }: Pick<TaskPatch, "status" | "fields">,
  {
    task,
    askedFor,
  }: { task?: Pick<Task, "status" | "fields">; askedFor?: readonly string[] | undefined } = {},
): Result<FieldChanges, Failure> {
  const occasion = { ...occasionOf(project, status, task), askedFor };
  const issues: Issue[] = [];
  const changes = fieldsOf(project).check(fields ?? {}, occasion, (key, message) =>
    issues.push({ path: ["fields", key], message }),
  );
  return issues.length === 0 ? ok(changes) : err(invalidValues(issues));
}
