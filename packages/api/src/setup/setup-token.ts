import type { Transaction } from "@taskloom/db";
import { digest, newSecret } from "../core/secrets.ts";

/** Whether the server has no account yet. */
export async function awaitsSetup(db: Transaction): Promise<boolean> {
  return (await db.user.findFirst({ select: { id: true } })) === null;
}

/** The secret of a new set-up link, or null if there is an account and so no need for one. */
export async function issueSetupToken(db: Transaction): Promise<string | null> {
  if (!(await awaitsSetup(db))) return null;
  const token = newSecret();
  await db.setupToken.create({ data: { hash: digest(token) } });
  return token;
}
