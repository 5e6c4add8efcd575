import { checkDelay } from "../limits.ts";
import { untilAborted, type Abortable } from "./abort.ts";

/** Waits for `ms`. An abort clears the timer and rejects with the signal's reason. */
export async function sleep(ms: number, { signal }: Abortable = {}): Promise<void> {
  checkDelay("ms", ms);
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await untilAborted(new Promise((resolve) => (timer = setTimeout(resolve, ms))), signal);
  } finally {
    clearTimeout(timer);
  }
}
