import { ok } from "@taskloom/kit";
import {
  kindOf,
  TaskKey,
  unitOf,
  type Field,
  type FieldImpact,
  type FieldRules,
  type Project,
  type UpdateField,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { findProject } from "../projects/find-projects.ts";
import { convertValues, type Conversion } from "./convert-values.ts";
import { define, findField } from "./project-schema.ts";

const EXAMPLES = 5;

interface Tally {
  count: number;
  examples: { taskId: string; before: string; after: string }[];
}

/** What `updateField` would do with this input. `scope` must be in a transaction; nothing is written. */
export async function previewChange(
  scope: Scope,
  input: UpdateField,
): Promise<Outcome<FieldImpact>> {
  const project = await findProject(scope, input.project);
  if (!project.ok) return project;
  const found = findField(project.value, input.field);
  if (!found.ok) return found;
  const defined = await define(scope, project.value, found.value, input);
  if (!defined.ok) return defined;
  const [before, after] = [found.value, defined.value];

  const none = (): Tally => ({ count: 0, examples: [] });
  const tallies = { converted: none(), flagged: none(), recovered: none() };
  for await (const batch of convertValues(scope, before, after)) {
    for (const conversion of batch) {
      const effect = effectOf(conversion, unitOf(before) !== unitOf(after));
      if (!effect) continue;
      const tally = tallies[effect];
      tally.count += 1;
      if (tally.examples.length < EXAMPLES)
        tally.examples.push(exampleOf(conversion, before, after));
    }
  }

  return ok({
    converted: await nameTasks(scope, project.value, tallies.converted),
    flagged: await nameTasks(scope, project.value, tallies.flagged),
    recovered: await nameTasks(scope, project.value, tallies.recovered),
    missing: await nameTasks(
      scope,
      project.value,
      await countMissing(scope, project.value, before, after),
    ),
  });
}

function effectOf(
  { previous, value }: Conversion,
  retyped: boolean,
): "converted" | "flagged" | "recovered" | undefined {
  if (previous === null) return value === null ? undefined : "recovered";
  if (value === null) return "flagged";
  return retyped ? "converted" : undefined;
}

function exampleOf(
  { taskId, original, previous, value }: Conversion,
  before: Field,
  after: FieldRules,
): Tally["examples"][number] {
  return {
    taskId,
    before:
      previous === null
        ? (original.text ?? String(original.value))
        : kindOf(before).toText(previous, before),
    after: value === null ? "" : kindOf(after).toText(value, after),
  };
}

async function countMissing(
  { db, workspaceId }: Scope,
  project: Project,
  before: Field,
  after: FieldRules,
): Promise<Tally> {
  const needs = (field: FieldRules, status: string): boolean =>
    field.required || field.requiredIn.includes(status);
  const statuses = project.statuses.filter(({ key }) => needs(after, key) && !needs(before, key));
  if (statuses.length === 0) return { count: 0, examples: [] };

  const where = {
    workspaceId,
    statusId: { in: statuses.map(({ id }) => id) },
    values: { none: { fieldId: before.id } },
  };
  const some = await db.task.findMany({ where, select: { id: true }, take: EXAMPLES });
  return {
    count: await db.task.count({ where }),
    examples: some.map(({ id }) => ({ taskId: id, before: "", after: "" })),
  };
}

async function nameTasks(
  { db, workspaceId }: Scope,
  project: Project,
  { count, examples }: Tally,
): Promise<FieldImpact["flagged"]> {
  if (count === 0) return { count, examples: [] };
  const tasks = await db.task.findMany({
    where: { workspaceId, id: { in: examples.map(({ taskId }) => taskId) } },
    select: { id: true, number: true, title: true },
    orderBy: { number: "asc" },
  });
  const named = tasks.flatMap(({ id, number, title }) =>
    examples
      .filter(({ taskId }) => taskId === id)
      .map(({ before, after }) => ({
        task: TaskKey.decode(`${project.key}-${number}`),
        title,
        before,
        after,
      })),
  );
  return { count, examples: named };
}
