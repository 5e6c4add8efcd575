import { LIMITS } from "../limits.ts";
import { foldText } from "../search/fold.ts";
import { printValue } from "./print.ts";
import { textOf } from "./read-value.ts";
import { fieldNamed, narrow, scan, type TermToken } from "./scan.ts";
import type { Span } from "./tree.ts";
import { filterFields, type FilterChoice, type Vocabulary } from "./vocabulary.ts";

/** One way to go on: `insert` takes the place of the span, and the caret goes after it. */
export interface Suggestion extends Span, Omit<FilterChoice, "value"> {
  kind: "field" | "value";
  insert: string;
}

const MOST_SUGGESTIONS = 50;

/** What could be typed at `caret`, best first. It matches keys and displayed names alike. */
export function completeFilter(text: string, caret: number, vocabulary: Vocabulary): Suggestion[] {
  if (text.length > 2 * LIMITS.filter) return [];
  const token = scan(text).find(
    (each) => (each.kind === "term" || each.kind === "text") && covers(each, caret),
  );
  const typed = ({ position }: Span): string => text.slice(position, caret);
  if (token?.kind === "term" && !covers(token.name, caret)) {
    return completeValue(token, caret, typed, vocabulary);
  }

  const { position, length } =
    token?.kind === "term" ? token.name : (token ?? { position: caret, length: 0 });
  const fields = filterFields(vocabulary).map(({ name, label }): Suggestion => {
    const insert = token?.kind === "term" ? name : `${name}:`;
    return { kind: "field", position, length, insert, label };
  });
  return best(fields, narrow(typed({ position, length })));
}

function completeValue(
  token: TermToken,
  caret: number,
  typed: (span: Span) => string,
  vocabulary: Vocabulary,
): Suggestion[] {
  const name = fieldNamed(token.name.text);
  const field = filterFields(vocabulary).find((each) => each.name === name);
  const piece = token.values.find((each) => covers(each, caret));
  if (!field || !piece) return [];

  const taken = token.values.filter((each) => each !== piece).map(({ value }) => printValue(value));
  const unfit = /[<>]/.test(token.operator.text) ? ["none", "invalid"] : [];
  // A quote that is still open runs to the end of the text, which must not all be replaced.
  const span = {
    position: piece.position,
    length: piece.open ? typed(piece).length : piece.length,
  };
  const values = field.choices
    .filter(({ value }) => typeof value === "string" || !unfit.includes(textOf(value)))
    .map(({ value, ...shown }): Suggestion => {
      // A priority is never empty, so its `none` needs no quotes.
      const insert = name === "priority" ? textOf(value) : printValue(value);
      return { kind: "value", ...span, ...shown, insert };
    })
    .filter(({ insert }) => !taken.includes(insert));
  return best(values, typed(piece).replace(/^["“”‘「'＂]|["”’」'＂]$/g, ""));
}

function covers({ position, length }: Span, caret: number): boolean {
  return position <= caret && caret <= position + length;
}

/** Those that start with what was typed, and then those that hold it. */
function best(suggestions: Suggestion[], typed: string): Suggestion[] {
  const wanted = foldText(typed);
  const names = ({ insert, label }: Suggestion): string[] =>
    [insert, insert.replace(/^(?:"|fields\.)/, ""), label].map(foldText);
  const holding = suggestions.filter((each) => names(each).some((name) => name.includes(wanted)));
  const starting = holding.filter((each) => names(each).some((name) => name.startsWith(wanted)));
  return [...new Set([...starting, ...holding])].slice(0, MOST_SUGGESTIONS);
}
