import { assertNever } from "@taskloom/kit";
import { scan, startsWithQuote } from "./scan.ts";
import type { Filter, FilterValue } from "./tree.ts";

/** The text that `parseFilter` reads back as `filter`. */
export function printFilter(filter: Filter): string {
  switch (filter.kind) {
    case "or":
      return filter.items.map(printFilter).join(" or ");
    case "and":
      return filter.items.map(operand).join(" ");
    case "not":
      return `-${operand(filter.item)}`;
    case "text":
      return isBareText(filter.text) ? filter.text : quote(filter.text);
    case "term":
      return filter.field + filter.operator + filter.values.map(printValue).join(",");
    default:
      return assertNever(filter);
  }
}

/** One value of a term, in quotes if it would otherwise read as something else. */
export function printValue(value: FilterValue): string {
  if (typeof value !== "string") return value.keyword;
  const [token] = scan(`key:${value}`);
  const readsBack = token?.kind === "term" && token.values[0]?.value === value;
  return readsBack && isPlain(value) ? value : quote(value);
}

function operand(filter: Filter): string {
  return "items" in filter ? `(${printFilter(filter)})` : printFilter(filter);
}

function isBareText(text: string): boolean {
  const [token] = scan(text);
  return token?.kind === "text" && token.text === text && isPlain(text) && !/^[-－−—–]/.test(text);
}

/** Whether a word cannot join up with what is printed before or after it. */
function isPlain(word: string): boolean {
  return word !== "" && !startsWithQuote(word) && !/^[:=<>!≤≥≠：＝＜＞！《》]/.test(word);
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}
