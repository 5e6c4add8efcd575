import { blankField, type FieldOption, type FieldRules } from "@taskloom/shared";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { changedSettings } from "./field-changes.ts";

const text = { ...blankField({ key: "size", name: "Size", type: "text" }), min: 2 };
const option = (value: string): FieldOption => ({ value, label: value, color: "gray" });
const select = (options: FieldOption[]): FieldRules => ({
  ...text,
  type: "select",
  min: null,
  options,
});

test("only what was edited is sent", () => {
  const current = { ...text, name: "Theirs", max: 9 };
  expect(changedSettings({ opened: text, edited: text, current })).toEqual({});
  expect(changedSettings({ opened: text, edited: { ...text, min: null }, current })).toEqual({
    min: null,
  });
});

test("a bound that stays the same is sent with a new type, which would drop it", () => {
  const edited: FieldRules = { ...text, type: "number" };
  expect(changedSettings({ opened: text, edited, current: text })).toMatchObject({
    type: "number",
    min: 2,
  });
});

test("a length never lands as an amount on a field that someone has retyped", () => {
  const current: FieldRules = { ...text, type: "money", currency: "EUR" };
  expect(changedSettings({ opened: text, edited: { ...text, min: 5 }, current })).toMatchObject({
    type: "text",
  });
  expect(changedSettings({ opened: text, edited: { ...text, help: "?" }, current })).toEqual({
    help: "?",
  });
});

test("one admin's new label and another's new colour both hold", () => {
  const { options } = changedSettings({
    opened: select([option("a")]),
    edited: select([{ ...option("a"), label: "Mine" }]),
    current: select([{ ...option("a"), color: "red" }]),
  });
  expect(options).toEqual([{ value: "a", label: "Mine", color: "red" }]);
});

test("every option that either admin added is there, and none that either removed", async () => {
  const all = ["a", "b", "c", "d", "e"];
  const some = fc.shuffledSubarray(all);
  await fc.assert(
    fc.property(some, some, some, (opened, edited, current) => {
      const { options = current.map(option) } = changedSettings({
        opened: select(opened.map(option)),
        edited: select(edited.map(option)),
        current: select(current.map(option)),
      });
      const expected = all.filter((value) =>
        opened.includes(value)
          ? edited.includes(value) && current.includes(value)
          : edited.includes(value) || current.includes(value),
      );
      expect(options.map(({ value }) => value).sort()).toEqual(expected);
    }),
    { seed: 1 },
  );
});
