/** Timers hold their delay in 32 bits, and fire at once when given more. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Throws unless `value` is a whole number from 1 up, or `Infinity`. */
export function checkCount(name: string, value: number): void {
  if (value === Infinity || (Number.isInteger(value) && value >= 1)) return;
  throw new RangeError(`${name} must be a whole number of at least 1, got ${value}`);
}

/** Throws unless a timer can wait for `ms`. */
export function checkDelay(name: string, ms: number): void {
  if (ms >= 0 && ms <= MAX_DELAY_MS) return;
  throw new RangeError(`${name} must be from 0 to ${MAX_DELAY_MS} milliseconds, got ${ms}`);
}
