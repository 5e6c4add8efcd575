import { createLruCache, err, ok } from "@taskloom/kit";
import { failure } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";

const MINUTE_MS = 60_000;

/** Counts requests by token, in this process. */
export interface RateLimiter {
  take: (tokenId: string, now: Date) => Outcome<undefined>;
}

/** Allows each token `perMinute` requests a minute, or any number if that is 0. */
export function createRateLimiter(perMinute: number): RateLimiter {
  const windows = createLruCache<string, { endsAt: number; count: number }>({ max: 10_000 });
  return {
    take(tokenId, now) {
      if (perMinute === 0) return ok();
      let window = windows.get(tokenId);
      if (!window || window.endsAt <= now.getTime()) {
        window = { endsAt: now.getTime() + MINUTE_MS, count: 0 };
        windows.set(tokenId, window);
      }
      window.count += 1;
      if (window.count <= perMinute) return ok();

      const retryAfter = Math.ceil((window.endsAt - now.getTime()) / 1_000);
      const message = `A token may make ${perMinute} requests a minute. Try again in ${retryAfter} s.`;
      return err({ ...failure("rate_limited", message), retryAfter });
    },
  };
}
