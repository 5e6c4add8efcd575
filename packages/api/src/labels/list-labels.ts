import type { Label } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { presentLabel } from "./present.ts";

/** The workspace's labels by name: those in use, or those in the trash. */
export async function listLabels(
  { db, workspaceId }: Scope,
  { trashed = false } = {},
): Promise<Label[]> {
  const rows = await db.label.findMany({
    where: { workspaceId, trashedAt: trashed ? { not: null } : null },
    orderBy: [{ nameKey: "asc" }, { trashedAt: "desc" }],
  });
  return rows.map(presentLabel);
}
