import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const CHECK_MS = 500;
/** The share of its time that the event loop works, from which speed counts for more than memory. */
const BUSY = 0.1;
/** How many checks in a row find it busy, and then quiet, before the mode changes. */
const PATIENCE = { busy: 2, quiet: 30 };

/**
 * Keeps V8's heap small from now on, except while the server is busy. By itself V8 keeps the 60 MiB
 * that loading the code made it take, and always saving memory would cost a third of the write rate.
 * Call it before loading the server, and what it returns once that is serving.
 */
export function spareMemory(): () => Disposable {
  setFlagsFromString("--expose-gc");
  // The flag gives each new context this function.
  const collectGarbage = runInNewContext("gc") as () => void;
  let isSparing = false;

  function spare(on: boolean): void {
    isSparing = on;
    setFlagsFromString(on ? "--optimize-for-size" : "--no-optimize-for-size");
  }
  spare(true);

  return () => {
    let last = performance.eventLoopUtilization();
    let against = 0;
    const timer = setInterval(() => {
      const isBusy = performance.eventLoopUtilization(last).utilization > BUSY;
      last = performance.eventLoopUtilization();
      against = isBusy === isSparing ? against + 1 : 0;
      if (against < PATIENCE[isBusy ? "busy" : "quiet"]) return;
      against = 0;
      spare(!isBusy);
      // A heap shrinks only in a collection, and an idle server makes too little garbage to cause one.
      if (isSparing) collectGarbage();
    }, CHECK_MS);
    return { [Symbol.dispose]: () => clearInterval(timer) };
  };
}
