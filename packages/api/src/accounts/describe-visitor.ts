import { can, Workspace, type User, type Visitor } from "@taskloom/shared";
import type { Transaction } from "@taskloom/db";
import type { Context } from "../core/context.ts";
import { awaitsSetup } from "../setup/setup-token.ts";
import { signedInUser } from "./session.ts";

/** Who is at this browser, and where they can go. */
export async function describeVisitor(ctx: Context): Promise<Visitor> {
  const user = await signedInUser(ctx);
  if (!user.ok) return { state: (await awaitsSetup(ctx.db)) ? "awaiting_setup" : "signed_out" };

  const people = await ctx.db.person.findMany({
    where: { userId: user.value.id },
    include: { workspace: true },
    orderBy: { workspace: { name: "asc" } },
  });
  return {
    state: "signed_in",
    user: user.value,
    workspaces: people.flatMap(({ role, workspace }) =>
      role ? [{ ...Workspace.decode(workspace), role }] : [],
    ),
    canCreateWorkspace: await canCreateWorkspace(ctx.db, user.value),
  };
}

/** Only owners make workspaces: anyone else could use one to invite strangers to the server. */
export async function canCreateWorkspace(db: Transaction, user: User): Promise<boolean> {
  const people = await db.person.findMany({ where: { userId: user.id }, select: { role: true } });
  return people.some(({ role }) => role !== null && can(role, "owner.manage"));
}
