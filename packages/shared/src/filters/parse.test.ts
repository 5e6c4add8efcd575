import * as fc from "fast-check";
import { expect, test } from "vitest";
import { vocabulary } from "../../test/vocabulary.ts";
import { bindFilter } from "./bind.ts";
import { fromChips, toChips } from "./chips.ts";
import { completeFilter } from "./complete.ts";
import { filterWarnings, parseFilter } from "./parse.ts";
import { printFilter } from "./print.ts";
import { allOf, anyOf, BUILT_IN_FIELDS, negate } from "./tree.ts";

const term = (field, operator, ...values) => ({ kind: "term", field, operator, values });

test("a filter becomes a tree", () => {
  const text = 'status:todo,done -label:"none" (due<today+7d or assignee:me "log in")';
  expect(parseFilter(text).value).toEqual({
    kind: "and",
    items: [
      term("status", ":", "todo", "done"),
      { kind: "not", item: term("label", ":", "none") },
      {
        kind: "or",
        items: [
          term("due", "<", { keyword: "today+7d" }),
          {
            kind: "and",
            items: [term("assignee", ":", { keyword: "me" }), { kind: "text", text: "log in" }],
          },
        ],
      },
    ],
  });
});

test.each([
  ["  ", ""],
  ["Status: todo, done AND priority >= high", "status:todo,done priority>=high"],
  ["due:<TODAY label!=bug", "due<today -label=bug"],
  ["((a) (b c)) or (d or e)", "a b c or d or e"],
  ["-(-a) -(a b)", "a -(a b)"],
  [
    "status：todo，done　（priority》＝high ｏｒ －label：“需要 评审”）",
    'status:todo,done (priority>=high or -label:"需要 评审")',
  ],
  [
    "fields。points≥3 label：前端、后端 due＜ｔｏｄａｙ＋７ｄ",
    "fields.points>=3 label:前端,后端 due<today+7d",
  ],
  ["「登录 页面」 'a b' \"c d”", '"登录 页面" "a b" "c d"'],
  ["https://example.com/a?b=c 10:30 错误：登录 render() don't 100% a_b", null],
  ["a - b --force", 'a "-" b "--force"'],
  [String.raw`"or" title:"say \"hi\"" "C:\temp"`, String.raw`"or" title:"say \"hi\"" "C:\\temp"`],
])("%s reads as people mean it", (text, printed) => {
  expect(printFilter(parseFilter(text).value)).toBe(printed ?? text);
});

test.each([
  ["a stauts:todo", "stauts", "status"],
  ["severity:major", "severity", "fields.severity"],
  ["field.points>3", "field.points", "fields.points"],
  ["fields.pionts>3", "fields.pionts", "fields.points"],
  ["😀 status:todo,doen", "doen", "done"],
  ["fields.severity:majr", "majr", "major"],
  ["priority>hihg", "hihg", "high"],
  ["assignee:anna", "anna", "ana"],
  ["due<today+7", "today+7", "today+7d"],
  ["due:tomorow", "tomorow", "tomorrow"],
  ["due:2026-02-30", "2026-02-30"],
  ["due<today+9999y", "today+9999y"],
  ["due<none", "none"],
  ["fields.points>many", "many"],
  ["fields.cost>1.005", "1.005"],
  ["fields.cost>12,60", "60"],
  ["fields.points<=1,500", "500"],
  ["status>todo", ">"],
  ["key:12", "12"],
  ["label: status:todo", "label:"],
  ["status:todo,", "status:todo,"],
  ['a "b c', '"b c'],
  ["(a or b", "("],
  ["a) b", ")"],
  ["a or", "or"],
  ["or a", "or"],
  ["constructor:x", "constructor"],
])("the problem of %s is at %s", (text, culprit, suggestion?: string) => {
  const { position, length, ...problem } = parseFilter(text, vocabulary).error;
  expect(text.slice(position, position + length)).toBe(culprit);
  expect(problem.suggestion).toBe(suggestion);
});

test("a label that does not exist is a warning and no error", () => {
  expect(parseFilter("-label:bgu", vocabulary).ok).toBe(true);
  expect(filterWarnings("label:bug -label:bugs", vocabulary)).toMatchObject([
    { position: 17, length: 4, suggestion: "bug" },
  ]);
});

test("the limits are 2,000 characters and 20 levels", () => {
  const nested = (depth) => `${"(".repeat(depth)}a${")".repeat(depth)}`;
  expect([nested(20), "😀".repeat(2_000)].map((text) => parseFilter(text).ok)).toEqual([
    true,
    true,
  ]);
  expect(parseFilter(nested(21)).error).toMatchObject({
    position: 20,
    message: expect.stringContaining("20"),
  });
  expect(parseFilter("a".repeat(1_000_000)).error).toMatchObject({ position: 2_000 });
});

const fragments = [
  ...Array.from(`()-,:=<>!"'\\ \n\0（）：，“”‘’「」－《》≥。、`),
  ...[
    "or",
    "and",
    "none",
    "me",
    "today",
    "+7d",
    "//",
    "()",
    "a",
    "1",
    "登",
    "\ud800",
    "fields.",
    "points",
  ],
  ...BUILT_IN_FIELDS,
];
const awkward = (maxLength) =>
  fc.oneof(fc.string({ unit: "binary", maxLength }), {
    weight: 4,
    arbitrary: fc.string({ unit: fc.constantFrom(...fragments), maxLength }),
  });
const keyword = fc.record({ keyword: fc.constantFrom("none", "me", "invalid", "today-2w") });
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constant("text"), text: awkward(3) }),
    fc.record({
      kind: fc.constant("term"),
      field: fc.constantFrom(...BUILT_IN_FIELDS, "fields.Points_2"),
      operator: fc.constantFrom(":", "=", "<", "<=", ">", ">="),
      values: fc.array(fc.oneof(awkward(3), keyword), { minLength: 1, maxLength: 3 }),
    }),
    tie("filter").map(negate),
    fc.array(tie("filter"), { minLength: 2, maxLength: 3 }).map(allOf),
    fc.array(tie("filter"), { minLength: 2, maxLength: 3 }).map(anyOf),
  ),
}));

test("every tree comes back from its text, and from its chips", async () => {
  await fc.assert(
    fc.property(filter, (tree) => {
      expect(parseFilter(printFilter(tree))).toEqual({ ok: true, value: tree });
      expect(fromChips(toChips(tree))).toEqual(tree);
    }),
    { seed: 1, numRuns: 3_000 },
  );
});

function survives(text: string, caret: number) {
  for (const parsed of [parseFilter(text), parseFilter(text, vocabulary)]) {
    if (parsed.ok) expect(bindFilter(parsed.value, vocabulary)).toHaveProperty("kind");
    else
      expect(text.slice(parsed.error.position).length).toBeGreaterThanOrEqual(
        Math.max(1, parsed.error.length),
      );
  }
  for (const { position, length } of completeFilter(text, caret % (text.length + 1), vocabulary)) {
    expect(position + length).toBeLessThanOrEqual(text.length);
  }
}

test("any text gives a filter that prints, or a problem with a place in it", async () => {
  await fc.assert(
    fc.property(awkward(12), fc.nat(), (text, caret) => {
      survives(text, caret);
      const parsed = parseFilter(text);
      if (parsed.ok) expect(parseFilter(printFilter(parsed.value))).toEqual(parsed);
    }),
    { seed: 2, numRuns: 2_000 },
  );
});

test("no pattern repeated to the limit makes the parser throw or hang", async () => {
  await fc.assert(
    fc.property(awkward(3), fc.nat(), (unit, caret) => survives("".padEnd(2_000, unit), caret)),
    { seed: 3, numRuns: 150 },
  );
});
