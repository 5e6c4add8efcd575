import type { PlannedField } from "@taskloom/importers";
import { ok, pick } from "@taskloom/kit";
import { kindOf, LIMITS, type PreviewImport, type Project } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { createField } from "../fields/create-field.ts";
import { updateField } from "../fields/update-field.ts";
import { createProject } from "../projects/create-project.ts";
import { findProject } from "../projects/find-projects.ts";
import { createStatus } from "../statuses/create-status.ts";
import type { Work } from "../write/work.ts";
import { say } from "./messages.ts";
import type { PackedPlan } from "./packed-plan.ts";

/** What a project that an import makes is called. */
export function nameOfNewProject(input: PreviewImport, plan: PackedPlan): string {
  return input.projectName ?? plan.name ?? input.project;
}

/** Makes the project, statuses, fields and options that a plan needs, as an admin would by hand. */
export async function prepareProject(
  work: Work,
  input: PreviewImport,
  plan: PackedPlan,
): Promise<Outcome<{ project: Project; warnings: string[] }>> {
  const { project: key, timeZone } = input;
  let found = await findProject(work, key);
  if (!found.ok)
    found = await createProject(work, { key, name: nameOfNewProject(input, plan), timeZone });
  if (!found.ok) return found;
  const project = found.value;
  const warnings: string[] = [];

  // Each of these refuses before it writes, so the transaction can go on without it.
  const keys = new Set(project.statuses.map((status) => status.key));
  for (const { isNew, color, ...status } of plan.statuses) {
    if (!isNew || keys.has(status.key)) continue;
    keys.add(status.key);
    const given = { ...pick(status, ["key", "name", "category"]), color: color ?? undefined };
    const made = await createStatus(work, { ...given, project: key });
    if (!made.ok) warnings.push(say.statusLeftOut(status.name, made.error.message));
  }
  for (const field of plan.fields) {
    const made = await ensureField(work, project, field);
    if (!made.ok) warnings.push(say.fieldLeftOut(field.name, made.error.message));
  }
  return ok({ project, warnings });
}

async function ensureField(
  work: Work,
  project: Project,
  field: PlannedField,
): Promise<Outcome<unknown>> {
  const { settings } = kindOf(field);
  const own = project.fields.find(({ key }) => key === field.key);
  if (own) {
    const known = new Set(own.options.map(({ value }) => value));
    const more = field.options.filter(({ value }) => !known.has(value));
    if (more.length === 0 || !settings.includes("options")) return ok();
    const options = [...own.options, ...more].slice(0, LIMITS.optionsPerField);
    return updateField(work, { project: project.key, field: field.key, options });
  }
  const given = {
    ...pick(field, ["key", "name", "type", "help", "required", "min", "max", "pattern"]),
    project: project.key,
    options: settings.includes("options") ? field.options : undefined,
    currency: settings.includes("currency") ? field.currency : undefined,
  };
  const made = await createField(work, { ...given, ...pick(field, ["requiredIn", "default"]) });
  // Those two may name a status or a person that is not here.
  return made.ok ? made : createField(work, given);
}
