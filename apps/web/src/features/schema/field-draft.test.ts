import { FieldKey } from "@taskloom/shared";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { draftOf, type FieldDraft, keyOf, readDraft, valueOf } from "./field-draft.ts";
import { newOption, withList } from "./option-rows.ts";

const surroundings = { statuses: ["todo", "done"], takenKeys: [] };
const draft = (values: Partial<FieldDraft>) => ({ ...draftOf(undefined), name: "Size", ...values });
const read = (values: Partial<FieldDraft>) => readDraft(draft(values), surroundings);
const wrong = (values: Partial<FieldDraft>) =>
  read(values).issues.map(({ path }) => path.join("."));
const rows = (...labels: string[]) => labels.map(newOption);

test("every mistake is found at once, and the valid settings are still previewed", () => {
  const values = { name: " ", key: "1st", pattern: "(?=a)", min: 3, default: "ab" };
  expect(wrong(values)).toEqual(["key", "name", "pattern", "default"]);
  expect(read(values).field).toMatchObject({ min: 3, pattern: null, default: null });
});

test("a bound that is not a number is refused in the server's words", () => {
  expect(read({ type: "number", max: "many" }).issues).toEqual([
    { path: ["max"], message: "Must be a number." },
  ]);
});

test("settings of another type, and statuses that are gone, are left out", () => {
  const { field, issues } = read({
    type: "checkbox",
    options: rows("A"),
    requiredIn: ["done", "gone"],
  });
  expect(issues).toEqual([]);
  expect(field).toMatchObject({ options: [], currency: null, requiredIn: ["done"] });
});

test("empty rows are no options, and an issue stays at its row", () => {
  expect(wrong({ type: "select", options: rows("") })).toEqual(["options"]);
  expect(wrong({ type: "select", options: rows("", "A", "", "a") })).toEqual(["options.3.value"]);
});

test("a pasted list skips empty lines and repeats, and keeps unlike labels apart", () => {
  const pasted = withList(rows("Very high", ""), "C++\r\nC#\n\n  高 \nvery  HIGH\nc#");
  expect(pasted.map(valueOf)).toEqual(["very_high", "c++", "c#", "高"]);
});

test("any name suggests a key that is valid and free", async () => {
  const names = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("constructor", "2nd line"),
  );
  await fc.assert(
    fc.property(names, (name) => {
      const first = FieldKey.parse(keyOf(draft({ name }), []));
      expect(FieldKey.parse(keyOf(draft({ name }), [first]))).not.toBe(first);
    }),
    { seed: 1 },
  );
});
