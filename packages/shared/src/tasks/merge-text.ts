import { diffArrays } from "diff";

/** A passage that two people changed in ways that cannot both hold, as each would have it. */
export interface Overlap {
  mine: string;
  theirs: string;
}

/** A merged text, in order: what is agreed, and what someone has to choose. */
export type MergedPart = string | Overlap;

/** The base's tokens from `start` up to `end` became `tokens`. */
interface Hunk {
  start: number;
  end: number;
  tokens: string[];
}

/** How many more tokens may be compared. A count and not a clock, so every machine agrees. */
interface Budget {
  left: number;
}

const COMPARISONS = 1_500_000;
const LONGEST_DIFF = 1_000;

const LINES = /[^\n]*\n/g;
// Scripts that put no spaces between words are taken a character at a time.
const WORDS =
  /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}]\p{M}*)+|[^\S\n]+|.\p{M}*/gsu;

/**
 * Joins two edits of `base`, line by line, and word by word where both changed a line. Edits too
 * tangled to compare within a fixed effort come out as an overlap, so the time is bounded.
 */
export function mergeText(base: string, mine: string, theirs: string): MergedPart[] {
  if (theirs === base || theirs === mine) return [mine];
  if (mine === base) return [theirs];

  const budget = { left: COMPARISONS };
  // With an ending on every line, adding a line leaves the last one as it was.
  const lines = (text: string) => `${text}\n`.match(LINES) ?? [];
  const parts = merge(lines(base), lines(mine), lines(theirs), budget, { apart: false }).map(
    (part) => (typeof part === "string" ? part : mergeWords(part, budget)),
  );
  const last = parts.pop() ?? "";
  const trim = (text: string) => text.replace(/\n$/, "");
  return typeof last === "string"
    ? joinAgreed([...parts, trim(last)])
    : joinAgreed([...parts, { mine: trim(last.mine), theirs: trim(last.theirs) }]);
}

/** The text of `parts`, with what `choose` gives for each overlap. */
export function resolveText(
  parts: readonly MergedPart[],
  choose: (overlap: Overlap, index: number) => string,
): string {
  let index = 0;
  return parts.map((part) => (typeof part === "string" ? part : choose(part, index++))).join("");
}

/** The merged text, unless something overlaps. */
export function agreedText(parts: readonly MergedPart[]): string | undefined {
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

type Collision = Overlap & { base: string };

/** An overlap stays whole lines, which a person can read. Both sides have the words that merged. */
function mergeWords({ base, mine, theirs }: Collision, budget: Budget): MergedPart {
  const words = (text: string) => text.match(WORDS) ?? [];
  const parts = merge(words(base), words(mine), words(theirs), budget, { apart: true });
  return (
    agreedText(parts) ?? {
      mine: resolveText(parts, (overlap) => overlap.mine),
      theirs: resolveText(parts, (overlap) => overlap.theirs),
    }
  );
}

/** With `apart`, two changes need something unchanged between them, or they would make new words. */
function merge(
  base: string[],
  mine: string[],
  theirs: string[],
  budget: Budget,
  { apart }: { apart: boolean },
): (string | Collision)[] {
  const hunks = [
    ...hunksOf(base, mine, budget).map((hunk) => ({ ...hunk, isMine: true })),
    ...hunksOf(base, theirs, budget).map((hunk) => ({ ...hunk, isMine: false })),
  ].sort((a, b) => a.start - b.start || a.end - b.end);

  const groups: { start: number; end: number; hunks: typeof hunks }[] = [];
  for (const hunk of hunks) {
    const group = groups.at(-1);
    const isSamePlace = group?.start === hunk.end;
    if (group && (hunk.start < group.end || isSamePlace || (apart && hunk.start === group.end))) {
      group.end = Math.max(group.end, hunk.end);
      group.hunks.push(hunk);
    } else groups.push({ start: hunk.start, end: hunk.end, hunks: [hunk] });
  }

  const between = (start: number, end?: number) => base.slice(start, end).join("");
  const parts: (string | Collision)[] = [];
  let done = 0;
  for (const { start, end, hunks: changes } of groups) {
    const sideOf = (isMine: boolean) => {
      let [text, at] = ["", start];
      for (const hunk of changes.filter((each) => each.isMine === isMine)) {
        text += between(at, hunk.start) + hunk.tokens.join("");
        at = hunk.end;
      }
      return text + between(at, end);
    };
    const sides = { base: between(start, end), mine: sideOf(true), theirs: sideOf(false) };
    parts.push(between(done, start));
    if (sides.theirs === sides.base || sides.theirs === sides.mine) parts.push(sides.mine);
    else parts.push(sides.mine === sides.base ? sides.theirs : sides);
    done = end;
  }
  return [...parts, between(done)].filter((part) => part !== "");
}

function hunksOf(base: string[], edited: string[], budget: Budget): Hunk[] {
  const shorter = Math.min(base.length, edited.length);
  let [head, tail] = [0, 0];
  while (head < shorter && base[head] === edited[head]) head++;
  while (head + tail < shorter && base.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  const before = base.slice(head, base.length - tail);
  const after = edited.slice(head, edited.length - tail);

  const changes =
    budget.left > 0 && before.length > 0 && after.length > 0
      ? diffArrays(before, after, {
          maxEditLength: LONGEST_DIFF,
          comparator: (a, b) => budget.left-- > 0 && a === b,
        })
      : undefined;
  if (!changes) {
    const isSame = before.length === 0 && after.length === 0;
    return isSame ? [] : [{ start: head, end: head + before.length, tokens: after }];
  }

  const hunks: Hunk[] = [];
  let at = head;
  for (const { added, removed, value } of changes) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const open = hunks.at(-1)?.end === at ? hunks.pop() : undefined;
      const tokens = (open?.tokens ?? []).concat(added ? value : []);
      hunks.push({ start: open?.start ?? at, end, tokens });
    }
    at = end;
  }
  return hunks;
}

function joinAgreed(parts: readonly MergedPart[]): MergedPart[] {
  const joined: MergedPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === "string" && typeof last === "string")
      joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined;
}
