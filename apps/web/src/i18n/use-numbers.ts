import { memoize } from "@taskloom/kit";
import { createNumberFormats, type NumberFormats } from "./numbers.ts";
import { useRegion } from "./use-region.ts";

const formatsFor = memoize(createNumberFormats, { max: 4 });

/** Number formatting in the reader's region. */
export function useNumbers(): NumberFormats {
  return formatsFor(useRegion());
}
