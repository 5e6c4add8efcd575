import { ok } from "@taskloom/kit";
import { Workspace, type UpdateWorkspace } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";

/** Renames a workspace. Its slug stays, and so do links to it. */
export async function updateWorkspace(
  { db, workspaceId, record }: Work,
  { name }: UpdateWorkspace,
): Promise<Outcome<Workspace>> {
  const where = { id: workspaceId };
  const before = Workspace.decode(await db.workspace.findUniqueOrThrow({ where }));
  if (before.name === name) return ok(before);
  const workspace = Workspace.decode(await db.workspace.update({ where, data: { name } }));
  record({ type: "workspace.updated", data: { workspace, before } });
  return ok(workspace);
}
