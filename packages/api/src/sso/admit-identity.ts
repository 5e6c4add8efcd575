import type { Transaction } from "@taskloom/db";
import { err, ok, type Result } from "@taskloom/kit";
import { newId, User, WorkspaceId, type Email, type SsoProblem } from "@taskloom/shared";
import { acceptInvitation, redeemInvitation } from "../invitations/accept-invitation.ts";
import { join } from "../members/join.ts";
import type { Unit } from "../write/work.ts";
import type { Identity } from "./provider.ts";
import type { SsoSettings } from "./settings.ts";

/** Someone whom the provider has vouched for, at the door. */
export interface Arrival {
  identity: Identity;
  /** The account that their browser is already signed in to. */
  signedIn: User | undefined;
  /** The secret of the invitation link that they came by. */
  invitation: string | undefined;
}

/** Their account, and the slug of the workspace that their invitation was to. */
export type Admission = Result<{ user: User; invitedTo?: string }, SsoProblem>;

/** Whether a verified address, or the lack of one, passes the list of domains. */
function isAllowed(email: Email | null, domains: readonly string[]): boolean {
  return domains.includes("*") || domains.some((domain) => email?.endsWith(`@${domain}`));
}

/** The account for an identity that has not been here before: the one with its address, or a new one. */
async function accountFor(
  db: Transaction,
  { identity: { issuer, subject, name }, signedIn }: Arrival,
  email: Email,
): Promise<Result<{ user: User; isNew: boolean }, SsoProblem>> {
  if (signedIn && signedIn.email !== email) return err("mismatch");
  // Locked, so that two identities with one address cannot both find it free.
  await db.$executeRaw`SELECT FROM "user" WHERE email = ${email} FOR NO KEY UPDATE`;
  const row = await db.user.findUnique({
    where: { email },
    include: { accounts: { where: { providerId: issuer, accountId: { not: subject } } } },
  });
  if (!row) {
    const data = { id: newId(), name: name ?? email.slice(0, email.indexOf("@")), email };
    return ok({ user: User.decode(await db.user.create({ data })), isNew: true });
  }
  // Providers give the address of someone who has left to someone else.
  if (row.accounts.length > 0) return err("taken");
  // Whoever holds an invitation link can type any address. Joining the two without proof of the
  // password would leave that person a key to the account of the address's true owner.
  if (!row.emailVerified && !signedIn) return err("unconnected");
  return ok({ user: User.decode(row), isNew: false });
}

/** At a first sign-in: accepts the invitations to this address, then joins the default workspace. */
async function welcome(unit: Unit, user: User, { workspace, role }: SsoSettings): Promise<void> {
  const { db } = unit;
  const invitations = await db.invitation.findMany({
    where: { email: user.email, expiresAt: { gt: new Date() } },
    include: { workspace: true },
    orderBy: [{ workspaceId: "asc" }, { createdAt: "desc" }],
  });
  for (const invitation of invitations) await redeemInvitation(unit, user, invitation);

  if (workspace === undefined) return;
  // Someone who was removed is still one of its people, and so is not let back in.
  const home = await db.workspace.findUnique({
    where: { slug: workspace, people: { none: { userId: user.id } } },
  });
  if (home) await join(unit, WorkspaceId.decode(home.id), user, role);
}

/** Decides whose account an identity opens. The caller rolls back a refusal. */
export async function admitIdentity(
  unit: Unit,
  settings: SsoSettings,
  arrival: Arrival,
): Promise<Admission> {
  const { db } = unit;
  const { identity, signedIn, invitation } = arrival;
  const { email } = identity;
  if (!isAllowed(email, settings.domains)) return err(email === null ? "unverified" : "domain");

  async function enter(user: User): Promise<Admission> {
    if (invitation === undefined) return ok({ user });
    const accepted = await acceptInvitation(unit, user, { token: invitation });
    return accepted.ok ? ok({ user, invitedTo: accepted.value.slug }) : err("invitation");
  }

  const key = { providerId: identity.issuer, accountId: identity.subject };
  const known = await db.account.findUnique({
    where: { providerId_accountId: key },
    include: { user: true },
  });
  if (known) {
    return signedIn && signedIn.id !== known.userId
      ? err("mismatch")
      : enter(User.decode(known.user));
  }

  if (email === null) return err("unverified");
  const account = await accountFor(db, arrival, email);
  if (!account.ok) return account;
  const { user, isNew } = account.value;
  await db.account.create({ data: { ...key, id: newId(), userId: user.id } });
  await db.user.update({ where: { id: user.id }, data: { emailVerified: true } });

  const entered = await enter(user);
  if (!entered.ok) return entered;
  await welcome(unit, user, settings);
  const isStranger = isNew && (await db.person.count({ where: { userId: user.id } })) === 0;
  return isStranger ? err("uninvited") : entered;
}
