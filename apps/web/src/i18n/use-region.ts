import { createContext, use } from "react";

/** Carries the result of `regionFor` down the page. */
export const RegionContext = createContext("en");

/** The BCP 47 tag, such as `de-DE`, that the reader's dates and numbers are shown and typed in. */
export function useRegion(): string {
  return use(RegionContext);
}
