import type { Transaction } from "@taskloom/db";

import type { Context } from "../core/context.ts";
import { countAttempt, type AttemptLimit } from "../core/count-attempts.ts";
import type { Outcome } from "../core/outcome.ts";

/**
 * Wrong passwords allowed in ten minutes. The tight limit is per account and address together, so
 * that a stranger cannot lock someone out with a few guesses.
 */
function limitsFor(email: string, address: string): AttemptLimit[] {
  return [
    { key: `${email} from ${address}`, max: 10 },
    { key: `from ${address}`, max: 100 },
    { key: `${email} from anywhere`, max: 100 },
  ];
}

/** Runs a password check, unless too many have failed lately.  */
export async function limitAttempts<T>(
  { db, address }: Pick<Context, "db" | "address">,
  email: string,
  check: () => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const limits = limitsFor(email, address);
  // Counted before the check, so that guesses sent all at once are limited too.
  const allowed = await countAttempt(db, limits);
  if (!allowed.ok) return allowed;

  const outcome = await check();
  if (outcome.ok) {
    const where = { key: { in: limits.map(({ key }) => key) } };
    await db.attempt.updateMany({ where, data: { count: { decrement: 1 } } });
  }
  return outcome;
}

/** Lets an account try again at once, as after an administrator has reset its password. */
export async function forgetAttempts(db: Transaction, email: string): Promise<void> {
  await db.$executeRaw`DELETE FROM attempt WHERE starts_with(key, ${`${email} from `})`;
}
