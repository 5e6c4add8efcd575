import { assertNever } from "@taskloom/kit";
import {
  colorFor,
  currencyOf,
  fold,
  kindOf,
  LIMITS,
  type FieldRules,
  type FieldValue,
} from "@taskloom/shared";
import type { Session } from "../session.ts";
import type { Cell } from "../values/cell.ts";
import { dayOf, readDates } from "../values/dates.ts";
import { storable } from "../values/lengths.ts";
import { splitList } from "../values/lists.ts";
import { parseNumber, readDecimals } from "../values/numbers.ts";
import { booleanOf } from "../values/words.ts";
import type { Extra, Reading } from "./draft.ts";
import type { People } from "./people.ts";

/** What reading a column needs besides its cells. */
export interface Surroundings {
  session: Session;
  reading: Reading;
  people: People;
}

/** The value of each cell in `field`, or undefined where it has none. New options are added to `field`. */
export function readValues(
  field: FieldRules,
  { name, cells }: Extra,
  { session, reading, people }: Surroundings,
): (FieldValue | undefined)[] {
  const each = (read: (cell: Cell) => FieldValue | undefined): (FieldValue | undefined)[] =>
    cells.map((cell) => (cell.text === "" ? undefined : read(cell)));

  switch (field.type) {
    case "number":
    case "money": {
      const decimals = readDecimals(name, cells, session.choices.decimal ?? reading.decimal);
      const currency = field.type === "money" ? currencyOf(field) : null;
      return decimals.map((decimal, index) => {
        const unit = parseNumber(cells[index]?.text ?? "")?.currency ?? currency;
        const fits = decimal !== undefined && (currency === null || unit === currency);
        return fits ? kindOf(field).fromText(decimal, field) : undefined;
      });
    }
    case "date":
      return readDates(name, cells, session, reading.dateOrder).map(
        (date) => date && dayOf(date, session.project.timeZone),
      );
    case "checkbox":
      return each(({ text }) => (/^[01]$/.test(text) ? text === "1" : booleanOf(text)));
    case "person":
      return each(({ text }) => people.idOf(text) ?? undefined);
    case "select": {
      const optionFor = optionFinder(field);
      return each(({ all }) => optionFor(all.join(", ")));
    }
    case "multi_select": {
      const optionFor = optionFinder(field);
      const isRepeated = reading.format === "jira" || cells.some(({ all }) => all.length > 1);
      return each(({ text, all }) => {
        const values = (isRepeated ? all : splitList(text)).map(optionFor);
        return values.every((value) => value !== undefined) ? values : undefined;
      });
    }
    case "text":
    case "url":
    case "email":
      return each(({ all }) => storable(all.join("\n")));
    default:
      return assertNever(field.type);
  }
}

function optionFinder({ options }: FieldRules): (text: string) => string | undefined {
  const exact = new Map<string, string>();
  const loose = new Map<string, string>();
  function add({ value, label }: FieldRules["options"][number]): void {
    exact.set(value, value);
    if (!exact.has(label)) exact.set(label, value);
    for (const name of [label, value]) if (!loose.has(fold(name))) loose.set(fold(name), value);
  }
  options.forEach(add);

  return (written) => {
    const text = storable(written).trim();
    const found = exact.get(text) ?? loose.get(fold(text));
    if (found !== undefined) return found;
    if (!text || text.length > LIMITS.name || options.length >= LIMITS.optionsPerField)
      return undefined;
    const option = { value: text, label: text, color: colorFor(text) };
    options.push(option);
    add(option);
    return text;
  };
}
