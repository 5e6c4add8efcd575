import { ok } from "@taskloom/kit";
import { newId, Workspace, type CreateWorkspace, type Role, type User } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { join } from "../members/join.ts";
import type { Actor, Unit } from "../write/work.ts";
import { say } from "./messages.ts";

/** Makes a workspace with `user` as its first member. */
export async function createWorkspace(
  unit: Unit,
  user: User,
  { name, slug }: CreateWorkspace,
  role: Role = "owner",
): Promise<Outcome<{ workspace: Workspace; founder: Actor }>> {
  if (await unit.db.workspace.findUnique({ where: { slug } })) {
    return refuse("conflict", say.slugTaken(), ["slug"]);
  }
  const workspace = Workspace.decode(
    await unit.db.workspace.create({
      data: { id: newId(), name, slug, log: { create: { epoch: newId() } } },
    }),
  );
  const { actor } = await join(unit, workspace.id, user, role);
  return ok({ workspace, founder: actor });
}
