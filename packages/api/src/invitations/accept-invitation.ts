import type { InvitationRow, Transaction, WorkspaceRow } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { Workspace, type InvitationLink, type SignUp, type User } from "@taskloom/shared";
import { createAccount } from "../accounts/create-account.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { digest } from "../core/secrets.ts";
import { join } from "../members/join.ts";
import type { Unit } from "../write/work.ts";
import { presentInvitation } from "./present.ts";
import { say } from "./messages.ts";

/** The invitation behind a link that still works. */
export async function findInvitation(
  db: Transaction,
  { token }: InvitationLink,
): Promise<Outcome<InvitationRow & { workspace: WorkspaceRow }>> {
  const row = await db.invitation.findFirst({
    where: { OR: [{ hash: digest(token) }, { mailHash: digest(token) }] },
    include: { workspace: true },
  });
  if (!row) {
    return refuse("not_found", say.deadLink());
  }
  if (row.expiresAt <= new Date()) {
    return refuse("not_found", say.expired());
  }
  return ok(row);
}

/** Uses up a link to make `user` a member. A member who opens one keeps their role, and the link. */
export async function acceptInvitation(
  unit: Unit,
  user: User,
  link: InvitationLink,
): Promise<Outcome<Workspace>> {
  const found = await findInvitation(unit.db, link);
  return found.ok ? redeemInvitation(unit, user, found.value) : found;
}

/** Uses up an invitation that `user` has been shown to hold. */
export async function redeemInvitation(
  unit: Unit,
  user: User,
  row: InvitationRow & { workspace: WorkspaceRow },
): Promise<Outcome<Workspace>> {
  const { db } = unit;
  const workspace = Workspace.decode(row.workspace);

  const membership = { workspaceId: workspace.id, userId: user.id, role: { not: null } };
  if (await db.person.findFirst({ where: membership })) return ok(workspace);
  if (row.email !== null && row.email !== user.email) {
    return refuse("forbidden", say.forAnother(row.email), ["email"]);
  }

  await db.invitation.delete({ where: { hash: row.hash } });
  const work = await join(unit, workspace.id, user, row.role);
  work.record({ type: "invitation.accepted", data: { invitation: presentInvitation(row) } });
  return ok(workspace);
}

/** Accepts an invitation with a new account: the only way to sign up with a password. */
export async function signUp(unit: Unit, input: SignUp): Promise<Outcome<Workspace>> {
  // First, so that someone with no link learns nothing about which addresses have accounts.
  const invitation = await findInvitation(unit.db, input);
  if (!invitation.ok) return invitation;
  const user = await createAccount(unit.db, input);
  return user.ok ? acceptInvitation(unit, user.value, input) : user;
}
