/**
 * Accents, Hebrew and Arabic vowel points, and characters that are never seen. Other marks stay:
 * in Indic scripts and in Thai they are vowels, and a word without them is another word.
 */
const IGNORED =
  // eslint-disable-next-line no-misleading-character-class -- these are ranges of marks, each matched alone
  /(?=\p{M})[\u0300-\u06ff\u1ab0-\u1aff\u1dc0-\u20ff\ufe20-\ufe2f]|\u0640|\p{Default_Ignorable_Code_Point}|(?!\s)\p{Cc}/gu;

/** What Unicode does not take apart, though people type it without its stroke or curl. */
const PLAIN: Record<string, string> = {
  ς: "σ",
  ø: "o",
  ł: "l",
  đ: "d",
  ħ: "h",
  æ: "ae",
  œ: "oe",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
};
const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");

/** Scripts in which a space does not mark where a word starts. */
const UNSPACED = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => `\\p{Script=${script}}`)
  .join("")
  .concat("ー");
const LETTER = "[\\p{L}\\p{M}\\p{N}]";

/** A word of a spaced script, or, as group 1, a run of an unspaced one. */
export const RUNS = new RegExp(`(?:(?![${UNSPACED}])${LETTER})+|([${UNSPACED}]+)`, "gu");

/** Most text is like this, and needs none of Unicode's tables, which are slow to look in. */
const ASCII = /^[\t\n\r -~]*$/;
const ASCII_RUNS = /[A-Za-z0-9]+/g;

/** `RUNS`, or a quicker pattern that finds the same in `text`. */
export function runsIn(text: string): RegExp {
  return ASCII.test(text) ? ASCII_RUNS : RUNS;
}

/** Stands before each word of `searchText`. Folding removes it from what people write. */
export const WORD_START = "\u0001";

/** Folds a part of a text, leaving its spaces as they are. */
export function foldCharacters(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  // The round trip through upper case turns `ß` into `ss`, and `ı` into `i`.
  return text
    .normalize("NFKD")
    .replace(IGNORED, "")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(UNPLAIN, (char) => PLAIN[char] ?? char)
    .normalize("NFC");
}

/** Text without its case, accents, width or spacing, in any script. */
export function foldText(text: string): string {
  return foldCharacters(text).replace(/\s+/g, " ").trim();
}

/** Puts `WORD_START` before each word of folded text. */
export function markWords(folded: string): string {
  if (ASCII.test(folded)) return folded.replace(ASCII_RUNS, `${WORD_START}$&`);
  return folded.replace(RUNS, (run, unspaced?: string) => (unspaced ? run : WORD_START + run));
}

/**
 * The form in which text is searched: a text matches a query when its form contains the query's.
 * So `auth` finds `authentication` but not `oauth`, `登录` is found anywhere, and punctuation is
 * itself. The browser and PostgreSQL both need only a substring test, and no locale.
 */
export function searchText(text: string): string {
  return markWords(foldText(text));
}
