import { runsIn } from "@taskloom/shared";

/** Longer words are indexed by their start. The recheck of the text tells them apart. */
const WORD_LENGTH = 24;
/** A tsvector holds under 1 MB. Only tens of thousands of different words come near this. */
const VECTOR_BYTES = 500_000;
/** A few lexemes narrow a search as well as all those of a long phrase. */
const QUERY_LEXEMES = 12;
/** Stands for every word of a text that has too many. Each search rechecks such texts. */
const EVERYTHING = "*";

/** Titles are indexed apart, so that a search of titles reads nothing else. */
export type Region = "title" | "body";

interface Lexeme {
  text: string;
  /** It ends where its text does, so in a query it may be only the start of a lexeme. */
  last: boolean;
}

/** The words of folded text. Scripts without spaces give each pair of neighbouring characters. */
function lexemesOf(folded: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  for (const { 0: run, 1: unspaced, index } of folded.matchAll(runsIn(folded))) {
    const last = index + run.length === folded.length;
    if (unspaced === undefined) {
      const long = run.length > WORD_LENGTH;
      lexemes.push({ text: long ? Array.from(run).slice(0, WORD_LENGTH).join("") : run, last });
      continue;
    }
    // The last character stands alone, so that every character starts some lexeme.
    const chars = Array.from(run);
    for (const [at, char] of chars.entries()) {
      const next = chars[at + 1];
      lexemes.push({ text: char + (next ?? ""), last: last && next === undefined });
    }
  }
  return lexemes;
}

/** Keeps a workspace's lexemes together, as leading with its id does in the other indexes. */
function prefixOf(workspaceId: string, region: Region): string {
  return workspaceId.slice(-4) + region.charAt(0);
}

/** What folded text is indexed by. They become a tsvector as they are, with no parser or locale. */
export function indexLexemes(workspaceId: string, region: Region, folded: string): string[] {
  const prefix = prefixOf(workspaceId, region);
  const distinct = new Set<string>();
  for (const { text } of lexemesOf(folded)) distinct.add(prefix + text);
  const lexemes = [...distinct];
  return Buffer.byteLength(lexemes.join("")) > VECTOR_BYTES ? [prefix + EVERYTHING] : lexemes;
}

/** A tsquery that every text containing `folded` matches, or none if it is all punctuation. */
export function queryFor(
  workspaceId: string,
  regions: readonly Region[],
  folded: string,
): string | undefined {
  const all = lexemesOf(folded);
  // A last character on its own adds nothing to the pair before it, and is slow to look up.
  const telling = all.filter(
    ({ text, last }, at) =>
      !(last && Array.from(text).length === 1 && all[at - 1]?.text.endsWith(text)),
  );
  if (telling.length === 0) return undefined;
  // Lexemes are letters and digits, so none needs escaping.
  return regions
    .flatMap((region) => {
      const prefix = prefixOf(workspaceId, region);
      const words = telling
        .slice(0, QUERY_LEXEMES)
        .map(({ text, last }) => `'${prefix}${text}'${last ? ":*" : ""}`);
      return [words.join(" & "), `'${prefix}${EVERYTHING}'`];
    })
    .join(" | ");
}
