import { setFlagsFromString } from "node:v8";

const GROWTH_PERCENT = 25;
let holders = 0;

/**
 * Has V8 collect garbage early, in every thread, until this is disposed. Left alone, it lets a heap
 * grow to four times what is in use, and an import makes garbage fast enough to get there.
 */
export function tightenHeap(): Disposable {
  const grow = (percent: number): void => setFlagsFromString(`--heap-growing-percent=${percent}`);
  if (holders++ === 0) grow(GROWTH_PERCENT);
  return {
    [Symbol.dispose]() {
      // Zero leaves it to V8 again.
      if (--holders === 0) grow(0);
    },
  };
}
