import {
  foldCharacters,
  markWords,
  searchText,
  WORD_START,
  type Highlighted,
} from "@taskloom/shared";

/** A character with all that folding may merge into it: marks, Hangul jamo, half-width voicing. */
const CLUSTER = /[^](?:\p{M}|[\u1160-\u11ff]|\uff9e|\uff9f)*/gu;

/** A long text is tried a window at a time, and only the window with a match is mapped. */
const STEP = 1_000;
const OVERLAP = 300;
const BEFORE = 40;
const SNIPPET = 160;

type Range = [start: number, end: number];

/** `text` in pieces, with the places marked that hold one of `words`. */
export function highlight(text: string, words: readonly string[]): Highlighted {
  return cut(text, findRanges(text, words));
}

/** About a line of `text`, around the first place that holds one of `words`. */
export function snippet(text: string, words: readonly string[]): Highlighted {
  const line = text.replace(/\s+/g, " ").trim();
  const match = firstMatch(line, words) ?? 0;
  const from = Math.max(0, match - BEFORE);
  // It starts at a word if one is near, and never between the halves of a character.
  const space = from === 0 ? -1 : line.slice(from, match).indexOf(" ");
  const start = from + space + 1;
  const shown = line.slice(start, start + SNIPPET).replace(/\p{Surrogate}/gu, "");
  const [lead, tail] = [start > 0 ? "…" : "", start + SNIPPET < line.length ? "…" : ""];
  return highlight(lead + shown + tail, words);
}

function firstMatch(text: string, words: readonly string[]): number | undefined {
  const wanted = words.map(searchText);
  for (let start = 0; start < text.length; start += STEP) {
    const window = text.slice(start, start + STEP + OVERLAP);
    const form = searchText(window);
    if (!wanted.some((word) => form.includes(word))) continue;
    // A window may open in the middle of a word, which is then no start of one.
    const from = Math.max(0, start - BEFORE);
    const ranges = findRanges(text.slice(from, start + STEP + OVERLAP), words);
    const range = ranges.find(([at]) => from + at >= start);
    if (range) return from + range[0];
  }
  return undefined;
}

/** Where `words` stand in `text` itself, in order. Folding changes lengths, so each place is traced. */
function findRanges(text: string, words: readonly string[]): Range[] {
  let folded = "";
  const sources: Range[] = [];
  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    const form = foldCharacters(cluster).replace(/\s/g, " ");
    if (form === " " && folded.endsWith(" ")) continue;
    folded += form;
    while (sources.length < folded.length) sources.push([index, index + cluster.length]);
  }
  const marked = markWords(folded);
  const places: (Range | undefined)[] = [];
  for (let [at, read] = [0, 0]; at < marked.length; at += 1) {
    places.push(sources[marked[at] === WORD_START ? read : read++]);
  }

  const ranges: Range[] = [];
  for (const word of words.map(searchText).filter((each) => each !== "")) {
    for (let at = marked.indexOf(word); at >= 0; at = marked.indexOf(word, at + word.length)) {
      const [first, last] = [places[at], places[at + word.length - 1]];
      if (first && last) ranges.push([first[0], last[1]]);
    }
  }
  return ranges.sort(([a], [b]) => a - b);
}

function cut(text: string, ranges: readonly Range[]): Highlighted {
  const pieces: Highlighted = [];
  let done = 0;
  const take = (end: number, match: boolean): void => {
    if (end <= done) return;
    const last = pieces.at(-1);
    if (last?.match === match) last.text += text.slice(done, end);
    else pieces.push({ text: text.slice(done, end), match });
    done = end;
  };
  for (const [start, end] of ranges) {
    take(start, false);
    take(end, true);
  }
  take(text.length, false);
  return pieces;
}
