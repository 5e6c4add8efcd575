import type { Database } from "@taskloom/db";
import { assertDefined, map, ok } from "@taskloom/kit";
import { CreateUser, User, validate, WorkspaceId } from "@taskloom/shared";
import { createAccount } from "../accounts/create-account.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { newSecret } from "../core/secrets.ts";
import { join } from "../members/join.ts";
import { actorOf, presentPerson } from "../members/present.ts";
import { createToken } from "../tokens/create-token.ts";
import { createWorkspace } from "../workspaces/create-workspace.ts";
import { commit, type Unit, type Work } from "../write/work.ts";

/**
 * `taskloom admin create-user`: makes whichever of the account, the workspace and the membership
 * is missing, and an API token. It changes no existing password or role. `password` in the answer
 * is the generated one, for a new account that was given none.
 */
export async function createUser(
  db: Database,
  given: { [Name in keyof CreateUser]?: string | undefined },
): Promise<Outcome<{ token: string; password: string | null }>> {
  const parsed = validate(CreateUser, given);
  if (!parsed.ok) return parsed;
  const input = parsed.value;
  const { email, name = email.slice(0, email.indexOf("@")), password = newSecret(15) } = input;

  return commit({ db }, { source: "admin" }, async (unit) => {
    const known = await unit.db.user.findUnique({ where: { email } });
    const user = known
      ? ok(User.decode(known))
      : await createAccount(unit.db, { name, email, password }, { emailVerified: true });
    if (!user.ok) return user;
    const work = await enterWorkspace(unit, user.value, input);
    if (!work.ok) return work;

    const made = await createToken(work.value, { name: "taskloom admin", readOnly: false });
    return map(made, ({ token }) => {
      assertDefined(token, "A new token comes with its secret");
      return { token, password: known || input.password ? null : password };
    });
  });
}

async function enterWorkspace(
  unit: Unit,
  user: User,
  { workspace: slug, role }: CreateUser,
): Promise<Outcome<Work>> {
  const existing = await unit.db.workspace.findUnique({
    where: { slug },
    include: { people: { where: { userId: user.id, role: { not: null } } } },
  });
  if (!existing) {
    const created = await createWorkspace(unit, user, { name: slug, slug }, role);
    return map(created, ({ workspace, founder }) => unit.enter(workspace.id, founder));
  }

  const workspaceId = WorkspaceId.decode(existing.id);
  const [member] = existing.people;
  if (!member) return ok(await join(unit, workspaceId, user, role));
  if (member.role === role) return ok(unit.enter(workspaceId, actorOf(presentPerson(member))));
  return refuse(
    "conflict",
    `${user.email} is already in ${slug} with the role ${member.role ?? ""}. Change it under Settings, Members.`,
  );
}
