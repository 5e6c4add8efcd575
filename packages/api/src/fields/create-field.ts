import { ok } from "@taskloom/kit";
import { blankField, newId, type CreateField, type Field } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { say } from "./messages.ts";
import { columnsOfField, presentField } from "./present.ts";
import { checkRoom, define, lockSchema, saveSchema } from "./project-schema.ts";

/** Adds a field to a project. Tasks that exist get no value, not even the default. */
export async function createField(work: Work, input: CreateField): Promise<Outcome<Field>> {
  const { db, workspaceId } = work;
  const found = await lockSchema(work, input.project);
  if (!found.ok) return found;
  const { id: projectId, fields } = found.value;
  const room = checkRoom(found.value);
  if (!room.ok) return room;
  const { key, position = fields.length } = input;
  const taken = await db.field.findFirst({ where: { workspaceId, projectId, key } });
  if (taken)
    return refuse("conflict", taken.trashedAt ? say.keyInTrash(key) : say.keyTaken(key), ["key"]);
  const rules = await define(work, found.value, blankField(input), input);
  if (!rules.ok) return rules;

  const data = { ...columnsOfField(rules.value), workspaceId, projectId, id: newId(), position };
  const field = presentField(await db.field.create({ data }));
  const project = await saveSchema(work, found.value, fields.toSpliced(position, 0, field));
  work.record({ type: "field.created", data: { project, field } });
  return ok(field);
}
