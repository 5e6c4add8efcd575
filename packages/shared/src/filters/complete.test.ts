import { expect, test } from "vitest";
import { vocabulary } from "../../test/vocabulary.ts";
import { completeFilter } from "./complete.ts";
import { parseFilter } from "./parse.ts";
import { filterFields } from "./vocabulary.ts";

/** The text after each suggestion for the caret at `|`. */
function completions(marked: string) {
  const text = marked.replace("|", "");
  return completeFilter(text, marked.indexOf("|"), vocabulary).map(
    ({ position, length, insert }) =>
      text.slice(0, position) + insert + text.slice(position + length),
  );
}

test.each([
  ["|", "status:"],
  ["a -(pri|", "a -(priority:"],
  ["poi|", "fields.points:"],
  ["严重|", "fields.severity:"],
  ["sta|x:todo", "status:todo"],
  ["status:待|", "status:todo"],
  ["status:todo,| due:today", "status:todo,in_progress due:today"],
  ['label:"needs r| due:today', 'label:"needs review" due:today'],
  ["assignee:lima|", "assignee:ana@example.com"],
  ["fields.severity>|", 'fields.severity>"none"'],
])("%s is first completed to %s", (marked, completed) => {
  expect(completions(marked)[0]).toBe(completed);
});

test("an option called none and the empty value are both offered", () => {
  expect(completions("fields.severity:non|")).toEqual([
    'fields.severity:"none"',
    "fields.severity:none",
  ]);
});

test("every value that is offered is valid", () => {
  const offered = filterFields(vocabulary).flatMap(({ name, operators }) =>
    operators.flatMap((operator) => completions(`${name}${operator}|`)),
  );
  expect(offered.length).toBeGreaterThan(100);
  expect(offered.filter((text) => !parseFilter(text, vocabulary).ok)).toEqual([]);
});
