import { distance } from "fastest-levenshtein";

const LONGEST_NAME = 100;

/** The name that `typed` is most likely a misspelling of, if any is close. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_NAME) return undefined;
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(typed.length, typed.length > 4 ? 4 : 3);
  for (const name of names) {
    const edits = distance(wanted, name.toLowerCase());
    if (edits < bestDistance && edits <= name.length / 2) [best, bestDistance] = [name, edits];
  }
  return best;
}
