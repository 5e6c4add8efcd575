import { ok } from "@taskloom/kit";
import {
  canManageRole,
  Role,
  type ChangeRole,
  type Person,
  type PersonId,
  type RemoveMember,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { revokeInvitationsOf } from "../invitations/revoke-invitation.ts";
import type { Work } from "../write/work.ts";
import { presentPerson } from "./present.ts";
import { say } from "./messages.ts";

/** Gives a member another role. */
export async function changeRole(work: Work, input: ChangeRole): Promise<Outcome<Person>> {
  const found = await lockMember(work, input.person, input.role);
  if (!found.ok) return found;
  const before = found.value;
  if (![before.role, input.role].every((role) => canManageRole(work.actor.role, role))) {
    return refuse("forbidden", say.ownersOnly());
  }
  if (before.role === input.role) return ok(before);

  const person = await setRole(work, before, input.role);
  work.record({ type: "member.updated", data: { person, before } });
  return ok(person);
}

/** Ends a membership, one's own included. The person stays attached to their work. */
export async function removeMember(work: Work, input: RemoveMember): Promise<Outcome<Person>> {
  const { db, workspaceId, actor } = work;
  const found = await lockMember(work, input.person, null);
  if (!found.ok) return found;
  if (input.person !== actor.id && !canManageRole(actor.role, found.value.role)) {
    return refuse("forbidden", say.ownersOnly());
  }

  await db.apiToken.deleteMany({ where: { workspaceId, personId: input.person } });
  await db.calendarFeed.deleteMany({ where: { workspaceId, personId: input.person } });
  const person = await setRole(work, found.value, null);
  work.record({ type: "member.removed", data: { person } });
  return ok(person);
}

/** Finds a member who may be given the role `next`: the last owner may not. */
async function lockMember(
  { db, workspaceId }: Work,
  id: PersonId,
  next: Role | null,
): Promise<Outcome<Person & { role: Role }>> {
  // One change at a time: two owners who leave together must not each count on the other.
  await db.$executeRaw`SELECT FROM workspace WHERE id = ${workspaceId}::uuid FOR NO KEY UPDATE`;
  const row = await db.person.findUnique({ where: { workspaceId_id: { workspaceId, id } } });
  if (!row?.role) return refuse("not_found", say.notAMember());

  if (row.role === "owner" && next !== "owner") {
    const owners = await db.person.count({ where: { workspaceId, role: "owner" } });
    if (owners === 1) {
      return refuse("conflict", say.lastOwner());
    }
  }
  return ok({ ...presentPerson(row), role: row.role });
}

async function setRole(work: Work, { id }: Person, role: Role | null): Promise<Person> {
  const { db, workspaceId } = work;
  // A link that they made must not hand out a role that they no longer can.
  const lost = Role.options.filter((each) => role === null || !canManageRole(role, each));
  await revokeInvitationsOf(work, id, lost);
  return presentPerson(
    await db.person.update({ where: { workspaceId_id: { workspaceId, id } }, data: { role } }),
  );
}
