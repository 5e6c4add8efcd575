import { ok } from "@taskloom/kit";
import type { Field, FieldRules, Project, Status, UpdateField } from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import type { Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { convertValues } from "./convert-values.ts";
import { columnsOfField } from "./present.ts";
import { define, findField, lockSchema, saveSchema } from "./project-schema.ts";
import { saveValues } from "./store-values.ts";

/** Changes a field, and works out each task's value anew from what was first entered. */
export async function updateField(work: Work, input: UpdateField): Promise<Outcome<Field>> {
  const project = await lockSchema(work, input.project);
  if (!project.ok) return project;
  const before = findField(project.value, input.field);
  if (!before.ok) return before;
  const rules = await define(work, project.value, before.value, input);
  if (!rules.ok) return rules;
  return ok(
    (await changeField(work, project.value, before.value, rules.value, input.position)).field,
  );
}

/** Stops fields from asking for a value in a status that is about to be deleted. */
export async function releaseStatus(
  work: Work,
  project: Project,
  status: Status,
): Promise<Project> {
  let current = project;
  for (const field of project.fields.filter(({ requiredIn }) => requiredIn.includes(status.key))) {
    const requiredIn = field.requiredIn.filter((key) => key !== status.key);
    ({ project: current } = await changeField(work, current, field, { ...field, requiredIn }));
  }
  return current;
}

async function changeField(
  work: Work,
  current: Project,
  before: Field,
  rules: FieldRules,
  position = current.fields.indexOf(before),
): Promise<{ project: Project; field: Field }> {
  const { db, workspaceId } = work;
  const field = { ...before, ...rules };
  const fields = current.fields.filter((each) => each !== before).toSpliced(position, 0, field);
  if (isDeepStrictEqual(fields, current.fields)) return { project: current, field };

  await db.field.updateMany({ where: { workspaceId, id: field.id }, data: columnsOfField(field) });
  for await (const batch of convertValues(work, before, field)) {
    await saveValues(
      work,
      batch.filter(({ stale }) => stale).map((each) => ({ ...each, field })),
    );
  }
  const project = await saveSchema(work, current, fields);
  work.record({ type: "field.updated", data: { project, field, before } });
  return { project, field };
}
