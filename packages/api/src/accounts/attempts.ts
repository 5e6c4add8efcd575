import type { Transaction } from "@taskloom/db";
import { err } from "@taskloom/kit";
import { failure } from "@taskloom/shared";
import type { Context } from "../core/context.ts";
import type { Outcome } from "../core/outcome.ts";

const WINDOW_SECONDS = 600;

/**
 * Wrong passwords allowed in one window. The tight limit is per account and address together, so
 * that a stranger cannot lock someone out with a few guesses.
 */
function limitsFor(email: string, address: string): { key: string; max: number }[] {
  return [
    { key: `${email} from ${address}`, max: 10 },
    { key: `from ${address}`, max: 100 },
    { key: `${email} from anywhere`, max: 100 },
  ];
}

/** Runs a password check, unless too many have failed lately. Every server shares the counts. */
export async function limitAttempts<T>(
  { db, address }: Pick<Context, "db" | "address">,
  email: string,
  check: () => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const limits = limitsFor(email, address);
  // Counted before the check, so that guesses sent all at once are limited too.
  for (const { key, max } of limits) {
    const { count, retryAfter } = await countAttempt(db, key);
    if (count > max) {
      const minutes = Math.ceil(retryAfter / 60);
      const wait = minutes === 1 ? "a minute" : `${minutes} minutes`;
      return err({
        ...failure("rate_limited", `Too many attempts. Try again in ${wait}.`),
        retryAfter,
      });
    }
  }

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

async function countAttempt(
  db: Transaction,
  key: string,
): Promise<{ count: number; retryAfter: number }> {
  const [counted] = await db.$queryRaw<[{ count: number; retryAfter: number }]>`
    INSERT INTO attempt (key, count, expires_at)
    VALUES (${key}, 1, now() + make_interval(secs => ${WINDOW_SECONDS}))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN attempt.expires_at > now() THEN attempt.count + 1 ELSE 1 END,
      expires_at =
        CASE WHEN attempt.expires_at > now() THEN attempt.expires_at ELSE excluded.expires_at END
    RETURNING count, greatest(1, extract(epoch FROM expires_at - now()))::int AS "retryAfter"`;
  return counted;
}
