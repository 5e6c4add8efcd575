import type { InvitationRow } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import type { Invitation, PersonId, RevokeInvitation, Role } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { presentInvitation } from "./present.ts";
import { say } from "./messages.ts";

/** Makes a link stop working. */
export async function revokeInvitation(
  work: Work,
  { invitation: id }: RevokeInvitation,
): Promise<Outcome<Invitation>> {
  const row = await work.db.invitation.findFirst({ where: { workspaceId: work.workspaceId, id } });
  if (!row) return refuse("not_found", say.gone());
  return ok(await revoke(work, row));
}

/** Revokes the links that someone made for any of `roles`. */
export async function revokeInvitationsOf(
  work: Work,
  inviterId: PersonId,
  roles: Role[],
): Promise<void> {
  const where = { workspaceId: work.workspaceId, inviterId, role: { in: roles } };
  for (const row of await work.db.invitation.findMany({ where })) await revoke(work, row);
}

async function revoke({ db, record }: Work, row: InvitationRow): Promise<Invitation> {
  await db.invitation.delete({ where: { hash: row.hash } });
  const invitation = presentInvitation(row);
  record({ type: "invitation.revoked", data: { invitation } });
  return invitation;
}
