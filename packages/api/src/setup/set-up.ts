import { map, ok } from "@taskloom/kit";
import { slugFor, type SetUp, type SetUpResult } from "@taskloom/shared";
import { createAccount } from "../accounts/create-account.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { digest } from "../core/secrets.ts";
import { createWorkspace } from "../workspaces/create-workspace.ts";
import type { Unit } from "../write/work.ts";
import { createSampleProject } from "./sample-project.ts";
import { awaitsSetup } from "./setup-token.ts";
import { say } from "./messages.ts";

/** Uses up the set-up link: makes the first account, and a workspace that it owns. */
export async function setUp(unit: Unit, input: SetUp): Promise<Outcome<SetUpResult>> {
  const { db } = unit;
  // Of two people who open a link at once, the second waits here and then finds an account.
  await db.$executeRaw`LOCK TABLE setup_token IN EXCLUSIVE MODE`;
  if (!(await awaitsSetup(db))) {
    return refuse("conflict", say.alreadySetUp());
  }
  if (!(await db.setupToken.findUnique({ where: { hash: digest(input.token) } }))) {
    return refuse("not_found", say.badLink());
  }
  await db.setupToken.deleteMany();

  const user = await createAccount(db, input);
  if (!user.ok) return user;
  const name = input.workspaceName;
  const created = await createWorkspace(unit, user.value, { name, slug: slugFor(name) });
  if (!created.ok) return created;

  const { workspace, founder } = created.value;
  if (!input.sampleProject) return ok({ workspace, project: null });
  const sample = await createSampleProject(
    unit.enter(workspace.id, founder, { source: "sample" }),
    input.timeZone,
  );
  return map(sample, ({ key }) => ({ workspace, project: key }));
}
