import { err, map, ok, type Result } from "@taskloom/kit";
import { LIMITS } from "../limits.ts";
import { nearest } from "../validation/nearest.ts";
import { bindTerm } from "./bind.ts";
import { say } from "./messages.ts";
import { fieldNamed, scan, type TermToken, type Token } from "./scan.ts";
import {
  allOf,
  anyOf,
  BUILT_IN_FIELDS,
  negate,
  type Filter,
  type FilterProblem,
  type FilterTerm,
  type Span,
} from "./tree.ts";
import { customFieldsOf, type Vocabulary } from "./vocabulary.ts";

type Parsed = Result<Filter, FilterProblem>;

/**
 * Reads a filter, or says what is wrong with it and where. With a vocabulary it also checks that
 * the fields and values exist. No text makes it throw.
 *
 *     either = all { "or" all }
 *     all    = one { ["and"] one }
 *     one    = ["-"] ( "(" either ")" | field operator value { "," value } | text )
 */
export function parseFilter(text: string, vocabulary?: Vocabulary): Parsed {
  const allowed = Array.from(text.slice(0, 2 * LIMITS.filter))
    .slice(0, LIMITS.filter)
    .join("").length;
  if (text.length > allowed) {
    return refuse({ position: allowed, length: text.length - allowed }, say.tooLong(LIMITS.filter));
  }
  const tokens = scan(text);
  let next = 0;
  const accept = (kind: Token["kind"]): boolean => tokens[next]?.kind === kind && ++next > 0;

  function either(depth: number): Parsed {
    const first = all(depth);
    if (!first.ok) return first;
    const others: Filter[] = [];
    while (accept("or")) {
      const item = all(depth);
      if (!item.ok) return item;
      others.push(item.value);
    }
    return ok(anyOf([first.value, ...others]));
  }

  function all(depth: number): Parsed {
    const items: Filter[] = [];
    do {
      const item = one(depth);
      if (!item.ok) return item;
      items.push(item.value);
    } while (accept("and") || !["or", ")", undefined].includes(tokens[next]?.kind));
    return ok(allOf(items));
  }

  function one(depth: number): Parsed {
    if (accept("-")) return map(one(depth), negate);
    const [before, token] = [tokens[next - 1], tokens[next]];
    next += 1;
    if (token?.kind === "term") return readTerm(token, vocabulary);
    if (token?.kind === "text") {
      return token.open ? refuse(token, say.openQuote()) : ok({ kind: "text", text: token.text });
    }
    if (token?.kind === "(") {
      if (depth === LIMITS.filterDepth) return refuse(token, say.tooDeep(LIMITS.filterDepth));
      const inner = either(depth + 1);
      return !inner.ok || accept(")") ? inner : refuse(token, say.openParenthesis());
    }
    if (token?.kind === "or" || token?.kind === "and") return refuse(token, say.alone(token.kind));
    if (before) return refuse(before, say.nothingAfter(before.kind));
    return token ? refuse(token, say.strayParenthesis()) : ok(allOf([]));
  }

  const filter = either(0);
  const rest = tokens[next];
  return filter.ok && rest ? refuse(rest, say.strayParenthesis()) : filter;
}

/**
 * The likely mistakes in a filter that is valid: labels that do not exist. Anyone can make or
 * delete a label, so a filter may name one that is not there.
 */
export function filterWarnings(text: string, vocabulary: Vocabulary): FilterProblem[] {
  if (!parseFilter(text, vocabulary).ok) return [];
  return scan(text).flatMap((token) => {
    const term = token.kind === "term" ? readTerm(token, vocabulary, { pedantic: true }) : ok(null);
    return term.ok ? [] : [term.error];
  });
}

/** A problem as one message, for a reader who cannot be shown its place. */
export function describeProblem(text: string, { position, message }: FilterProblem): string {
  return say.at(Array.from(text.slice(0, position)).length + 1, message);
}

function readTerm(token: TermToken, vocabulary?: Vocabulary, { pedantic = false } = {}): Parsed {
  const { name, operator, values } = token;
  const field = fieldNamed(name.text);
  if (!field) return refuse(name, say.unknownField(name.text), nearField(name.text, vocabulary));
  const open = values.find((piece) => piece.open);
  if (open) return refuse(open, say.openQuote());
  if (values.some(({ length }) => length === 0)) return refuse(token, say.noValue(field));

  const term: FilterTerm = {
    kind: "term",
    field,
    operator: operator.text === "!=" ? "=" : operator.text,
    values: values.map(({ value }) => value),
  };
  const faults = vocabulary ? bindTerm(term, vocabulary).faults : [];
  const fault = faults.find(({ tolerated }) => pedantic || !tolerated);
  if (!fault) return ok(operator.text === "!=" ? negate(term) : term);
  const place = typeof fault.at === "number" ? values[fault.at] : token[fault.at];
  return refuse(place ?? token, fault.message, fault.suggestion);
}

function nearField(name: string, vocabulary: Vocabulary | undefined): string | undefined {
  const keys = vocabulary ? customFieldsOf(vocabulary).map(({ field }) => field.key) : [];
  const near = nearest(name.replace(/^\w*\./, ""), [...BUILT_IN_FIELDS, ...keys]);
  return near !== undefined && keys.includes(near) ? `fields.${near}` : near;
}

function refuse({ position, length }: Span, message: string, suggestion?: string): Parsed {
  if (suggestion === undefined) return err({ position, length, message });
  return err({ position, length, message: say.didYouMean(message, suggestion), suggestion });
}
