import { Color, fold, newId } from "@taskloom/shared";
import { isFilled, type OptionDraft, valueOf } from "./field-draft.ts";

const BRIGHT = Color.options.filter((color) => color !== "gray");
/** Shares no factor with the number of colours, so neighbours differ and every colour is used. */
const COLOR_STEP = 4;

/** A row for a new option that will stand at `position`. */
export function newOption(label: string, position: number): OptionDraft {
  const color = BRIGHT[(position * COLOR_STEP) % BRIGHT.length] ?? "gray";
  return { id: newId(), label, value: null, color, saved: false };
}

/** `rows` with one option for each line of `text` that is not there yet, and without empty rows. */
export function withList(rows: readonly OptionDraft[], text: string): OptionDraft[] {
  const result = rows.filter(isFilled);
  const taken = new Set(
    result.flatMap((row) => [valueOf(row), valueOf({ label: row.label, value: null })]),
  );
  for (const line of text.split(/[\r\n]+/)) {
    const value = valueOf({ label: line, value: null });
    if (value === "" || taken.has(value)) continue;
    taken.add(value);
    result.push(newOption(line.trim(), result.length));
  }
  return result;
}

/** Whether a search for `query` finds `row`. */
export function isFound(row: OptionDraft, query: string): boolean {
  return query === "" || fold(`${row.label}\n${valueOf(row)}`).includes(fold(query.trim()));
}
