import { ok } from "@taskloom/kit";
import { WorkspaceId, type UpdateProfile, type User } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { actorOf, presentPerson } from "../members/present.ts";
import type { Unit } from "../write/work.ts";

/** Renames an account, and the person that it is in each of its workspaces. */
export async function updateProfile(
  { db, enter }: Unit,
  user: User,
  { name }: UpdateProfile,
): Promise<Outcome<User>> {
  await db.user.update({ where: { id: user.id }, data: { name } });
  const where = { userId: user.id, name: { not: name }, role: { not: null } };
  // In a fixed order, since the commit locks the log of each of these workspaces.
  const people = await db.person.findMany({ where, orderBy: { workspaceId: "asc" } });
  await db.person.updateMany({ where, data: { name } });

  for (const row of people) {
    const before = presentPerson(row);
    const work = enter(WorkspaceId.decode(row.workspaceId), actorOf(before));
    work.record({ type: "member.updated", data: { person: { ...before, name }, before } });
  }
  return ok({ ...user, name });
}
