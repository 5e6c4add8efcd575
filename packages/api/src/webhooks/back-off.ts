const MINUTE = 60;
const HOUR = 3_600;

/** The pause after each failed attempt, in seconds. Together they last a little over a day. */
const PAUSES = [5, 30, 2 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 3 * HOUR, 8 * HOUR, 12 * HOUR];

/** Seconds until the next attempt, after `attempts` have failed; null to give up. */
export function pauseAfter(attempts: number, retryAfterSeconds = 0): number | null {
  const pause = PAUSES[attempts - 1];
  if (pause === undefined) return null;
  // The jitter keeps messages that failed together from all coming back together.
  return Math.max(pause * (1 + Math.random() / 10), Math.min(retryAfterSeconds, HOUR));
}
