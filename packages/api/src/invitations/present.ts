import type { InvitationRow } from "@taskloom/db";
import { Invitation } from "@taskloom/shared";

/** An invitation without anything of its link. */
export function presentInvitation(row: InvitationRow): Invitation {
  return Invitation.decode({
    id: row.id,
    role: row.role,
    email: row.email,
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt.toISOString(),
  });
}
