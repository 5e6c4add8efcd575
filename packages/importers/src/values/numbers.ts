import { DecimalMark } from "@taskloom/shared";
import { say } from "../messages.ts";
import { ask } from "../problem.ts";
import type { Cell } from "./cell.ts";

/** A number as a cell has it. */
export interface WrittenNumber {
  /** As a plain decimal, such as `-1250.50`, under each mark with which the cell makes sense. */
  decimals: Partial<Record<DecimalMark, string>>;
  currency: string | null;
}

const SYMBOLS = new Map(
  Object.entries({
    $: "USD",
    US$: "USD",
    "€": "EUR",
    "£": "GBP",
    "₹": "INR",
    R$: "BRL",
    元: "CNY",
  }),
);
const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));
const UNIT = "US\\$|R\\$|[$€£₹元]|[A-Z]{3}";
const PARTS = new RegExp(
  `^([-+]?)(?:(${UNIT}) ?)?([-+]?)([\\d.,' ]*\\d)([eE][-+]?\\d{1,3})?(?: ?(${UNIT}))?$`,
);

/** The last group has three digits. Those before it have two in India. */
const DIGITS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{2,3})*[,' ]\d{3})(?:\.(\d+))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};

/** Reads `1.250,50`, `1 250.5`, `(12)`, `€ 12` and the like. */
export function parseNumber(cell: string): WrittenNumber | undefined {
  if (cell.length > 40) return undefined;
  const text = cell
    .normalize("NFKC")
    .replace("−", "-")
    .replaceAll("’", "'")
    .replace(/^\((.*)\)$/, "-$1");
  const [, outer = "", before, inner = "", digits, exponent = "", after] = PARTS.exec(text) ?? [];
  if (digits === undefined || (outer && inner) || (before && after)) return undefined;
  const unit = before ?? after;
  const currency = unit === undefined ? null : (SYMBOLS.get(unit) ?? unit);
  if (currency !== null && !CURRENCIES.has(currency)) return undefined;

  const decimals: WrittenNumber["decimals"] = {};
  for (const mark of DecimalMark.options) {
    const [, whole, fraction] = DIGITS[mark].exec(digits) ?? [];
    if (whole === undefined) continue;
    const sign = `${outer}${inner}` === "-" ? "-" : "";
    decimals[mark] =
      `${sign}${whole.replace(/\D/g, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
  }
  return decimals.point === undefined && decimals.comma === undefined
    ? undefined
    : { decimals, currency };
}

/** The marks with which all of these numbers make sense. */
export function marksFitting(numbers: readonly (WrittenNumber | undefined)[]): DecimalMark[] {
  return DecimalMark.options.filter((mark) =>
    numbers.every((number) => !number || number.decimals[mark] !== undefined),
  );
}

/** Reads a column of numbers as a whole, as plain decimals. If `1.250` is all it has to go by, it asks. */
export function readDecimals(
  column: string,
  cells: readonly Cell[],
  usual: DecimalMark | undefined,
): (string | undefined)[] {
  const numbers = cells.map(({ text }) => parseNumber(text));
  const fitting = marksFitting(numbers);
  const mark = fitting.length === 1 ? fitting[0] : usual;

  return numbers.map((number, index) => {
    const { point, comma } = number?.decimals ?? {};
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    if (mark) return number?.decimals[mark];
    const { row = 0, text = "" } = cells[index] ?? {};
    const answers = DecimalMark.options;
    throw ask(say.whichDecimal(column, row, text), { choice: "decimal", column, answers });
  });
}
