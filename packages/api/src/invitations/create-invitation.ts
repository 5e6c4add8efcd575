import { ok } from "@taskloom/kit";
import { canManageRole, newId, type CreateInvitation, type NewInvitation } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { digest, newSecret } from "../core/secrets.ts";
import type { Work } from "../write/work.ts";
import { presentInvitation } from "./present.ts";
import { say } from "./messages.ts";

const DAY_MS = 86_400_000;

/** Makes a link that lets one person join. */
export async function createInvitation(
  { db, workspaceId, actor, now, record }: Work,
  { role, email = null, days }: CreateInvitation,
): Promise<Outcome<NewInvitation>> {
  if (!canManageRole(actor.role, role)) {
    return refuse("forbidden", say.ownersOnly(), ["role"]);
  }
  if (
    email &&
    (await db.person.findFirst({ where: { workspaceId, email, role: { not: null } } }))
  ) {
    return refuse("conflict", say.alreadyMember(email), ["email"]);
  }

  const token = newSecret();
  const invitation = presentInvitation(
    await db.invitation.create({
      data: {
        workspaceId,
        id: newId(),
        hash: digest(token),
        role,
        email,
        inviterId: actor.id,
        createdAt: now,
        expiresAt: new Date(now.getTime() + days * DAY_MS),
      },
    }),
  );
  record({ type: "invitation.created", data: { invitation } });
  return ok({ ...invitation, token });
}
