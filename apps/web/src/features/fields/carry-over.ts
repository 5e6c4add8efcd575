import { type FieldRules, FieldValue, isBlank, kindOf, unitOf } from "@taskloom/shared";

/** What a form holds by field key: values, text that could not be read, and null for "cleared". */
export type Entries = Record<string, unknown>;

/** Types that are chosen and not typed have no box in which unread text could wait. */
const isChosen = ({ type }: FieldRules) =>
  ["select", "multi_select", "checkbox", "person"].includes(type);

function convert(entry: unknown, before: FieldRules, after: FieldRules): unknown {
  if (unitOf(before) === unitOf(after)) return entry;
  const value = FieldValue.safeParse(entry).data;
  if (value === undefined || isBlank(value)) return undefined;
  const isTyped = typeof value === "string" && !isChosen(before);
  const text = isTyped ? value.trim() : kindOf(before).toText(value, before);
  // To some, "1.500" is fifteen hundred. Left as text, it is asked about.
  const mayBeGrouped = isTyped && !isChosen(after) && /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text);
  if (mayBeGrouped) return text;
  const kind = kindOf(after);
  const read = kind.fromText(text, after);
  return isChosen(after) ? kind.schema(after).safeParse(read).data : (read ?? text);
}

/**
 * What was entered for the fields `before`, as entries for the fields `after`. As with stored
 * values, a change of type goes through text: the number 12 becomes 12.00, never 12 cents.
 */
export function carryOver(
  entries: Entries,
  before: readonly FieldRules[],
  after: readonly FieldRules[],
): Entries {
  const carried: Entries = {};
  for (const field of after) {
    if (entries[field.key] === undefined) continue;
    const earlier = before.find(({ key }) => key === field.key) ?? field;
    const entry = convert(entries[field.key], earlier, field);
    if (entry !== undefined) carried[field.key] = entry;
  }
  return carried;
}
