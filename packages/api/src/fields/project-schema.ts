import { err, ok } from "@taskloom/kit";
import {
  defineField,
  invalidValues,
  LIMITS,
  newId,
  type Field,
  type FieldRules,
  type Project,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { findPerson } from "../members/find-person.ts";
import { findProject } from "../projects/find-projects.ts";
import type { Change } from "../write/work.ts";
import { say } from "./messages.ts";

/**
 * Finds a project and holds back every write to its tasks until the commit, so that no value is
 * checked against one schema and stored under another.
 */
export async function lockSchema(change: Change, key: string): Promise<Outcome<Project>> {
  await change.db.$executeRaw`
    SELECT FROM project WHERE workspace_id = ${change.workspaceId}::uuid AND key = ${key} FOR UPDATE`;
  return findProject(change, key);
}

/** The field of `project` with this key. */
export function findField(project: Project, key: string): Outcome<Field> {
  const field = project.fields.find((each) => each.key === key);
  return field ? ok(field) : refuse("not_found", say.notFound(project.key, key));
}

/** Refuses one more field in a project that is full. */
export function checkRoom({ fields }: Project): Outcome<undefined> {
  const max = LIMITS.fieldsPerProject;
  return fields.length < max ? ok() : refuse("invalid", say.tooMany(max));
}

/** `defineField`, with the one check that only the server can make: who a default person is. */
export async function define(
  scope: Scope,
  project: Project,
  before: FieldRules,
  given: Parameters<typeof defineField>[1],
): Promise<Outcome<FieldRules>> {
  const defined = defineField(
    before,
    given,
    project.statuses.map(({ key }) => key),
  );
  if (!defined.ok) return err(invalidValues(defined.error));
  const field = defined.value;
  if (field.type !== "person" || typeof field.default !== "string") return defined;
  const person = await findPerson(scope, field.default, ["default"]);
  return person.ok ? defined : person;
}

/** Stores the order of `fields`, whose rows are already saved, as a new version of the schema. */
export async function saveSchema(
  { db, workspaceId }: Change,
  project: Project,
  fields: Field[],
): Promise<Project> {
  await db.$executeRaw`
    UPDATE field SET position = listed.position
    FROM unnest(${fields.map(({ id }) => id)}::uuid[]) WITH ORDINALITY AS listed(id, position)
    WHERE workspace_id = ${workspaceId}::uuid AND field.id = listed.id AND field.position <> listed.position`;
  // Random and not a counter: a version that was rolled back may still be in someone's cache.
  const schemaVersion = newId();
  await db.project.updateMany({ where: { workspaceId, id: project.id }, data: { schemaVersion } });
  return { ...project, fields, schemaVersion };
}
