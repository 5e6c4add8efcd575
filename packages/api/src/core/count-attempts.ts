import type { Transaction } from "@taskloom/db";
import { err, ok } from "@taskloom/kit";
import { failure } from "@taskloom/shared";
import { say } from "./messages.ts";
import type { Outcome } from "./outcome.ts";

const WINDOW_SECONDS = 600;

/** At most `max` attempts under `key` in ten minutes. */
export interface AttemptLimit {
  key: string;
  max: number;
}

/** Counts one attempt against each limit, and refuses it past any. Every server shares the counts. */
export async function countAttempt(
  db: Transaction,
  limits: AttemptLimit[],
): Promise<Outcome<undefined>> {
  for (const { key, max } of limits) {
    const [{ count, retryAfter }] = await db.$queryRaw<[{ count: number; retryAfter: number }]>`
      INSERT INTO attempt (key, count, expires_at)
      VALUES (${key}, 1, now() + make_interval(secs => ${WINDOW_SECONDS}))
      ON CONFLICT (key) DO UPDATE SET
        count = CASE WHEN attempt.expires_at > now() THEN attempt.count + 1 ELSE 1 END,
        expires_at =
          CASE WHEN attempt.expires_at > now() THEN attempt.expires_at ELSE excluded.expires_at END
      RETURNING count, greatest(1, extract(epoch FROM expires_at - now()))::int AS "retryAfter"`;
    if (count > max) {
      return err({
        ...failure("rate_limited", say.tooManyAttempts(Math.ceil(retryAfter / 60))),
        retryAfter,
      });
    }
  }
  return ok();
}
