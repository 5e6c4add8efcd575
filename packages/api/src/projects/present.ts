import type { FieldRow, ProjectRow, StatusRow } from "@taskloom/db";
import { Project } from "@taskloom/shared";
import { presentField } from "../fields/present.ts";

/** The `include` that loads what `presentProject` needs. */
export const withSchema = {
  statuses: { orderBy: { position: "asc" } },
  fields: { where: { trashedAt: null }, orderBy: { position: "asc" } },
} as const;

/** A project with its statuses and fields, each in order. */
export function presentProject(
  row: ProjectRow & { statuses: StatusRow[]; fields: FieldRow[] },
): Project {
  return Project.decode({
    id: row.id,
    key: row.key,
    name: row.name,
    color: row.color,
    timeZone: row.timeZone,
    statuses: row.statuses.map(({ id, key, name, category, color }) => ({
      id,
      key,
      name,
      category,
      color,
    })),
    fields: row.fields.map(presentField),
    schemaVersion: row.schemaVersion,
    createdAt: row.createdAt.toISOString(),
    trashedAt: row.trashedAt?.toISOString() ?? null,
  });
}
