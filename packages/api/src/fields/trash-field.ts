import { ok } from "@taskloom/kit";
import type { Field, OneField, TrashContents } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import type { Work } from "../write/work.ts";
import { columnsOfField, presentField } from "./present.ts";
import { checkRoom, findField, lockSchema, saveSchema } from "./project-schema.ts";

/** Moves a field to the trash. Its values stay where they are, unseen. */
export async function deleteField(work: Work, input: OneField): Promise<Outcome<Field>> {
  const { db, workspaceId, now } = work;
  const current = await lockSchema(work, input.project);
  if (!current.ok) return current;
  const found = findField(current.value, input.field);
  if (!found.ok) return found;

  await db.field.updateMany({
    where: { workspaceId, id: found.value.id },
    data: { trashedAt: now },
  });
  const field = { ...found.value, trashedAt: now.toISOString() };
  const project = await saveSchema(
    work,
    current.value,
    current.value.fields.filter(({ id }) => id !== field.id),
  );
  work.record({ type: "field.deleted", data: { project, field } });
  return ok(field);
}

/** Brings a field back from the trash, with its values, after the project's other fields. */
export async function restoreField(work: Work, input: OneField): Promise<Outcome<Field>> {
  const { db, workspaceId } = work;
  const current = await lockSchema(work, input.project);
  if (!current.ok) return current;
  const { id: projectId, fields, statuses } = current.value;
  const row = await db.field.findFirst({
    where: { workspaceId, projectId, key: input.field, trashedAt: { not: null } },
  });
  if (!row) return findField(current.value, input.field);
  const room = checkRoom(current.value);
  if (!room.ok) return room;

  const stored = presentField(row);
  // A status may have been deleted meanwhile.
  const requiredIn = stored.requiredIn.filter((key) =>
    statuses.some((status) => status.key === key),
  );
  const field = { ...stored, requiredIn, trashedAt: null };
  await db.field.updateMany({
    where: { workspaceId, id: field.id },
    data: { ...columnsOfField(field), trashedAt: null },
  });
  const project = await saveSchema(work, current.value, [...fields, field]);
  work.record({ type: "field.restored", data: { project, field } });
  return ok(field);
}

/** The deleted fields of the projects that are in use. */
export async function listTrashedFields({
  db,
  workspaceId,
}: Scope): Promise<TrashContents["fields"]> {
  const rows = await db.field.findMany({
    where: { workspaceId, trashedAt: { not: null }, project: { trashedAt: null } },
    include: { project: { select: { key: true } } },
    orderBy: { trashedAt: "desc" },
  });
  return rows.map((row) => ({ ...presentField(row), project: row.project.key }));
}

/** Deletes the fields in the trash for good, takes their values out of the log, and counts them. */
export async function purgeFields(work: Work): Promise<number> {
  const { db, workspaceId } = work;
  const fields = await listTrashedFields(work);
  for (const { id, key, project } of fields) {
    await db.field.delete({
      where: { workspaceId_id: { workspaceId, id }, trashedAt: { not: null } },
    });
    const paths = ["fields", "invalidFields"].map((name) => [name, key]);
    const without = (column: Sql, prefixes: string[][]): Sql =>
      prefixes
        .flatMap((prefix) => paths.map((path) => [...prefix, ...path]))
        .reduce((json, path) => sql`(${json} #- ${path}::text[])`, column);
    const fromEvent = without(sql`data`, [["task"], ["before"], ["after"]]);
    await db.$executeRaw`
      UPDATE event SET data = ${fromEvent}
      WHERE workspace_id = ${workspaceId}::uuid AND data#>>'{task,project}' = ${project} AND data <> ${fromEvent}`;
    await db.$executeRaw`
      UPDATE command SET result = ${without(sql`result`, [[]])}
      WHERE workspace_id = ${workspaceId}::uuid AND result->>'project' = ${project} AND result ? 'invalidFields'`;
  }
  return fields.length;
}
