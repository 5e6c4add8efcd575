import type { ProjectRow, StatusRow } from "@taskloom/db";
import { Project } from "@taskloom/shared";

/** The `include` that loads what `presentProject` needs. */
export const withStatuses = { statuses: { orderBy: { position: "asc" } } } as const;

/** A project with its statuses in board order. */
export function presentProject(row: ProjectRow & { statuses: StatusRow[] }): Project {
  return Project.decode({
    id: row.id,
    key: row.key,
    name: row.name,
    color: row.color,
    statuses: row.statuses.map(({ id, key, name, category, color }) => ({
      id,
      key,
      name,
      category,
      color,
    })),
    createdAt: row.createdAt.toISOString(),
    trashedAt: row.trashedAt?.toISOString() ?? null,
  });
}
