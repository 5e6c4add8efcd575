import type { Transaction } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { newId, User, type NewAccount } from "@taskloom/shared";
import { hashPassword } from "better-auth/crypto";
import { refuse, type Outcome } from "../core/outcome.ts";
import { say } from "./messages.ts";

/**
 * Makes an account. It writes Better Auth's rows itself, so that the account and the membership
 * that justifies it are made in one transaction, or not at all. With `emailVerified`, single sign-on
 * opens it to whoever proves that address.
 */
export async function createAccount(
  db: Transaction,
  { name, email, password }: NewAccount,
  { emailVerified = false } = {},
): Promise<Outcome<User>> {
  if (await db.user.findUnique({ where: { email } })) {
    return refuse("conflict", say.addressTaken(), ["email"]);
  }
  const user = User.decode(
    await db.user.create({ data: { id: newId(), name, email, emailVerified } }),
  );
  await setPassword(db, user, password);
  return ok(user);
}

/** Gives an account a password, in place of any that it had and of any link to reset it. */
export async function setPassword(db: Transaction, user: User, plain: string): Promise<void> {
  const password = await hashPassword(plain);
  const identity = { providerId: "credential", accountId: user.id };
  await db.account.upsert({
    where: { providerId_accountId: identity },
    create: { ...identity, id: newId(), userId: user.id, password },
    update: { password },
  });
  await db.passwordReset.deleteMany({ where: { userId: user.id } });
}
