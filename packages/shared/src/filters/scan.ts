import {
  BUILT_IN_FIELDS,
  type FilterField,
  type FilterOperator,
  type FilterValue,
  type Span,
} from "./tree.ts";

/** A word or a quoted string. An empty span is a value that is missing. */
interface Piece extends Span {
  value: FilterValue;
  /** Its quote is never closed. */
  open: boolean;
}

export interface TermToken extends Span {
  kind: "term";
  name: Span & { text: string };
  operator: Span & { text: FilterOperator | "!=" };
  values: Piece[];
}

export type Token =
  | (Span & { kind: "(" | ")" | "-" | "or" | "and" })
  | (Span & { kind: "text"; text: string; open: boolean })
  | TermToken;

/** What a Chinese input method types in place of ASCII, besides the full-width forms. */
const LOOKALIKES = new Map(
  Object.entries({ "。": ".", "、": ",", "《": "<", "》": ">", "−": "-", "—": "-", "–": "-" }),
);

/** `text` with ASCII for its full-width characters. Each character keeps its position. */
export function narrow(text: string): string {
  return text.replace(
    /[！-～。、《》−—–]/g,
    (char) => LOOKALIKES.get(char) ?? String.fromCharCode(char.charCodeAt(0) - 0xfee0),
  );
}

/** For each opening quote, what closes it: the first set if it can, or else the second. */
const CLOSERS: Record<string, string[]> = {
  '"': ['"', "”“＂"],
  "＂": ['＂"'],
  "“": ["”", '“"'],
  "”": ['”“"'],
  "‘": ["’"],
  "「": ["」"],
  "'": ["'"],
};

const KEYWORD = /^(?:none|invalid|me|yesterday|tomorrow|today(?:[-+]\d{1,4}[dwmy])?)$/;
const HEAD = /([a-z][\w.]*)(\s*)(:?(?:[<>!]=|[<>≤≥≠])|[:=])(?!\/\/)/iy;
const OPERATORS = new Map<string, FilterOperator | "!=">([
  ...(["=", "<", "<=", ">", ">=", "!="] as const).map((each) => [each, each] as const),
  ["≤", "<="],
  ["≥", ">="],
  ["≠", "!="],
]);
const SPACE = /\s*/y;
/** The `()` of `render()` belongs to the word. */
const WORD = /[^\s()](?:\(\)|[^\s()])*/y;
const VALUE = /[^\s(),]*/y;

/** The field that `name` stands for. A custom field's key keeps its case. */
export function fieldNamed(name: string): FilterField | undefined {
  const key = /^fields\.(\w+)$/i.exec(name)?.[1];
  if (key !== undefined) return `fields.${key}`;
  return BUILT_IN_FIELDS.find((field) => field === name.toLowerCase());
}

/** Cuts any text into tokens. It refuses nothing, so completion can use it on a half-typed filter. */
export function scan(text: string): Token[] {
  const plain = narrow(text);
  let at = 0;
  const peek = (pattern: RegExp, from = at): RegExpExecArray | null => {
    pattern.lastIndex = from;
    return pattern.exec(plain);
  };
  const take = (pattern: RegExp): Span => advance(peek(pattern)?.[0].length ?? 0);
  const advance = (length: number): Span => ({ position: (at += length) - length, length });

  function quoted(): (Piece & { value: string }) | undefined {
    const found = readQuoted(text, at);
    return found && { ...advance(found.length), value: found.value, open: found.open };
  }

  function value(): Piece {
    const gap = peek(SPACE)?.[0].length ?? 0;
    // `status: todo` has a value after its space, and `status: due:today` has none.
    if (gap > 0 && fieldNamed(peek(HEAD, at + gap)?.[1] ?? "")) {
      return { ...advance(0), value: "", open: false };
    }
    advance(gap);
    const string = quoted();
    if (string) return string;
    const span = take(VALUE);
    const keyword = plain.slice(span.position, at).toLowerCase();
    const word = KEYWORD.test(keyword) ? { keyword } : text.slice(span.position, at);
    return { ...span, value: word, open: false };
  }

  function term(): TermToken | undefined {
    const [, word, gap = "", sign = ""] = peek(HEAD) ?? [];
    if (word === undefined || (gap !== "" && !fieldNamed(word))) return undefined;
    const name = { ...advance(word.length), text: word };
    advance(gap.length);
    const operator = { ...advance(sign.length), text: OPERATORS.get(sign.replace(":", "")) ?? ":" };
    const values = [value()];
    while (plain[at] === ",") {
      advance(1);
      values.push(value());
    }
    const { position } = name;
    return { kind: "term", position, length: at - position, name, operator, values };
  }

  function token(): Token {
    const char = plain[at];
    if (char === "(" || char === ")") return { kind: char, ...advance(1) };
    // A dash on its own and `--force` are text.
    if (peek(/-[^\s)-]/y)) return { kind: "-", ...advance(1) };
    const string = quoted();
    if (string) {
      const { value: phrase, ...rest } = string;
      return { kind: "text", text: phrase, ...rest };
    }
    const found = term();
    if (found) return found;
    const span = take(WORD);
    const word = plain.slice(span.position, at).toLowerCase();
    if (word === "or" || word === "and") return { kind: word, ...span };
    return { kind: "text", text: text.slice(span.position, at), open: false, ...span };
  }

  const tokens: Token[] = [];
  for (take(SPACE); at < text.length; take(SPACE)) tokens.push(token());
  return tokens;
}

/** Whether `text` starts with something that may open a quoted string. */
export function startsWithQuote(text: string): boolean {
  return Object.hasOwn(CLOSERS, text.charAt(0));
}

/** The quoted string at `start`, if one starts there. Only `\"` and `\\` are escapes. */
export function readQuoted(
  text: string,
  start: number,
): { value: string; length: number; open: boolean } | undefined {
  const opener = text.charAt(start);
  if (!startsWithQuote(opener)) return undefined;
  for (const closers of CLOSERS[opener] ?? []) {
    let value = "";
    for (let at = start + 1; at < text.length; at += 1) {
      if (closers.includes(text.charAt(at))) return { value, length: at + 1 - start, open: false };
      if (text[at] === "\\" && /["\\]/.test(text.charAt(at + 1))) at += 1;
      value += text.charAt(at);
    }
  }
  // An apostrophe that nothing closes, as in `'90s`, is part of a word.
  if (opener === "'" || opener === "‘") return undefined;
  return { value: text.slice(start + 1), length: text.length - start, open: true };
}
