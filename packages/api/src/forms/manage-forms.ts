import type { IntakeFormRow } from "@taskloom/db";
import { map, ok } from "@taskloom/kit";
import {
  canAsk,
  defaultStatus,
  fieldMessages,
  messages,
  mustAsk,
  newId,
  type CreateForm,
  type IntakeForm,
  type OneForm,
  type OneProject,
  type Project,
  type PublishedForm,
  type UpdateForm,
} from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { newSecret } from "../core/secrets.ts";
import { findProject } from "../projects/find-projects.ts";
import type { Work } from "../write/work.ts";
import { say } from "./messages.ts";
import { presentForm } from "./present.ts";

/** A project's forms with their links, oldest first. */
export async function listForms(
  scope: Scope,
  input: OneProject,
): Promise<Outcome<PublishedForm[]>> {
  const project = await findProject(scope, input.project);
  if (!project.ok) return project;
  const where = { workspaceId: scope.workspaceId, projectId: project.value.id };
  const rows = await scope.db.intakeForm.findMany({ where, orderBy: { id: "asc" } });
  return ok(rows.map((row) => ({ ...presentForm(row, project.value), token: row.token })));
}

/** Publishes a form. */
export async function createForm(work: Work, input: CreateForm): Promise<Outcome<PublishedForm>> {
  const found = await findProject(work, input.project);
  if (!found.ok) return found;
  const project = found.value;
  const {
    name,
    intro = "",
    askDescription = true,
    open = true,
    status = defaultStatus(project).key,
  } = input;
  const fieldIds = chooseFields(project, input.fields ?? [], status);
  if (!fieldIds.ok) return fieldIds;

  const owner = {
    workspaceId: work.workspaceId,
    projectId: project.id,
    id: newId(),
    token: newSecret(16),
  };
  const row = await work.db.intakeForm.create({
    data: { ...owner, name, intro, askDescription, open, status, fieldIds: fieldIds.value },
  });
  const form = presentForm(row, project);
  work.record({ type: "form.created", data: { form } });
  return ok({ ...form, token: row.token });
}

/** Changes a form, or closes or opens it. Its link stays. */
export async function updateForm(work: Work, input: UpdateForm): Promise<Outcome<IntakeForm>> {
  const found = await findForm(work, input);
  if (!found.ok) return found;
  const { row, project } = found.value;
  const before = presentForm(row, project);
  const {
    name = row.name,
    intro = row.intro,
    askDescription = row.askDescription,
    open = row.open,
    status = before.status,
  } = input;
  // Closing a form must work even if the project has since outgrown it.
  const fieldIds =
    input.fields || input.status
      ? chooseFields(project, input.fields ?? before.fields, status)
      : ok(row.fieldIds);
  if (!fieldIds.ok) return fieldIds;

  const data = { name, intro, askDescription, open, status, fieldIds: fieldIds.value };
  const form = presentForm(
    await work.db.intakeForm.update({ where: { token: row.token }, data }),
    project,
  );
  if (!isDeepStrictEqual(form, before))
    work.record({ type: "form.updated", data: { form, before } });
  return ok(form);
}

/** Deletes a form, and so its link. The tasks that came through it stay. */
export async function deleteForm(work: Work, input: OneForm): Promise<Outcome<IntakeForm>> {
  const found = await findForm(work, input);
  if (!found.ok) return found;
  await work.db.intakeForm.delete({ where: { token: found.value.row.token } });
  const form = presentForm(found.value.row, found.value.project);
  work.record({ type: "form.deleted", data: { form } });
  return ok(form);
}

async function findForm(
  scope: Scope,
  { form: id }: OneForm,
): Promise<Outcome<{ row: IntakeFormRow; project: Project }>> {
  const row = await scope.db.intakeForm.findFirst({
    where: { workspaceId: scope.workspaceId, id },
    include: { project: true },
  });
  if (!row) return refuse("not_found", say.notFound());
  return map(await findProject(scope, row.project.key), (project) => ({ row, project }));
}

function chooseFields(project: Project, keys: string[], status: string): Outcome<string[]> {
  const statuses = project.statuses.map(({ key }) => key);
  if (!statuses.includes(status)) return refuse("invalid", messages.oneOf(statuses), ["status"]);
  const ids = new Set<string>();
  for (const key of keys) {
    const field = project.fields.find((each) => each.key === key);
    if (!field) return refuse("invalid", fieldMessages.unknownField(key), ["fields"]);
    if (!canAsk(field)) return refuse("invalid", say.asksPerson(field.name), ["fields"]);
    ids.add(field.id);
  }
  const forgotten = project.fields.find((field) => mustAsk(field, status) && !ids.has(field.id));
  return forgotten ? refuse("invalid", say.mustAsk(forgotten.name), ["fields"]) : ok([...ids]);
}
