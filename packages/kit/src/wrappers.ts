import { isThenable } from "./async/is-thenable.ts";
import { err, ok, type Result } from "./result.ts";

/** How long one call took, and whether it returned rather than threw or rejected. */
export interface Timing {
  readonly durationMs: number;
  readonly ok: boolean;
}

/** The part of a logger that {@link withLogging} needs. Pino and `console` both fit. */
export interface CallLogger {
  debug(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** What {@link withLogging} writes, and where. */
export interface LoggingOptions<Args extends unknown[]> {
  readonly name: string;
  readonly logger: CallLogger;
  /** Chooses what to log of the arguments. By default nothing, since they may hold secrets. */
  readonly fields?: (...args: Args) => object;
}

/** Gives `fn` back with the same signature, reporting how long each call takes to settle. */
export function withTiming<Args extends unknown[], T>(
  fn: (...args: Args) => T,
  report: NoInfer<(timing: Timing, ...args: Args) => void>,
): (...args: Args) => T {
  return observe(fn, (outcome, durationMs, args) =>
    report({ durationMs, ok: outcome.ok }, ...args),
  );
}

/** Gives `fn` back with the same signature, logging each call: failures as errors, else as debug. */
export function withLogging<Args extends unknown[], T>(
  fn: (...args: Args) => T,
  { name, logger, fields }: NoInfer<LoggingOptions<Args>>,
): (...args: Args) => T {
  return observe(fn, (outcome, durationMs, args) => {
    const entry = { ...fields?.(...args), durationMs };
    if (outcome.ok) logger.debug(entry, `${name} finished`);
    else logger.error({ ...entry, err: outcome.error }, `${name} failed`);
  });
}

function observe<Args extends unknown[], T>(
  fn: (...args: Args) => T,
  observer: (outcome: Result<unknown, unknown>, durationMs: number, args: Args) => void,
): (...args: Args) => T {
  return function (this: unknown, ...args) {
    const start = performance.now();
    function settle(outcome: Result<unknown, unknown>): void {
      try {
        observer(outcome, performance.now() - start, args);
      } catch (error) {
        // Watching a call must not change its outcome.
        console.error(error);
      }
    }
    function fail(error: unknown): never {
      settle(err(error));
      throw error;
    }
    function succeed<Value>(value: Value): Value {
      settle(ok(value));
      return value;
    }

    let result: T;
    try {
      result = fn.apply(this, args);
    } catch (error) {
      return fail(error);
    }
    // The chained promise settles as the original does, and a rejection nobody handles stays so.
    return isThenable(result) ? (result.then(succeed, fail) as T) : succeed(result);
  };
}
