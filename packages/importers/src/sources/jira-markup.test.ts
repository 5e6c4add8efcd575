import * as fc from "fast-check";
import { expect, test } from "vitest";
import { jiraToMarkdown } from "./jira-markup.ts";

const convert = (text: string) => jiraToMarkdown(text, (account) => account.toUpperCase());

test.for([
  ["*bold* _slanted_ -gone- +under+ ??cited??", "**bold** *slanted* ~~gone~~ *under* *cited*"],
  ["*_both_* in{*}side{*}", "***both*** in**side**"],
  [
    "snake_case_name, well-known-thing, 2*3*4, a - b - c, -1 to -5",
    "snake_case_name, well-known-thing, 2\\*3\\*4, a - b - c, -1 to -5",
  ],
  ["{{a*b*c}} and {{x`y}}", "`a*b*c` and `` x`y ``"],
  [
    "[Docs|https://example.com/a_(b)] [https://example.com] https://example.com/_a_",
    "[Docs](https://example.com/a_\\(b\\)) <https://example.com> https://example.com/_a_",
  ],
  ["[~accountid:ana] saw [^log.txt] !shot.png|width=3!", "@ANA saw log.txt shot.png"],
  ["{color:red}hot{color} <b>x</b> \\*plain\\*", "hot \\<b>x\\</b> \\*plain\\*"],
  ["Steps\n# one\n#* inner\n# two\nAfter", "Steps\n\n1. one\n   - inner\n1. two\n\nAfter"],
  ["Above\n----\nh3. Below\n\nbq. said", "Above\n\n---\n\n### Below\n\n> said"],
  ["{code:java}\nint *a* = 1;\n```\n{code}\nDone", "````java\nint *a* = 1;\n```\n````\n\nDone"],
  ["{noformat}never closed", "```\nnever closed\n```"],
  ["{panel:title=Note}\n*a*\n\nb\n{panel}", "> **Note**\n>\n> **a**\n>\n> b"],
  [
    "||A||B||\n|[x|https://example.com]|2|",
    "| A | B |\n| --- | --- |\n| [x](https://example.com) | 2 |",
  ],
  ["|1|2|", "|  |  |\n| --- | --- |\n| 1 | 2 |"],
])("%j", ([markup, markdown]) => {
  expect(convert(markup)).toBe(markdown);
});

test("no word is lost among any marks", async () => {
  const marks = fc.constantFrom(
    ..."* _ - + | || [ ] {{ }} {code} {quote} ! \\ # ?? h1.".split(" "),
    "\n",
    " ",
  );
  const property = fc.property(
    fc.array(fc.oneof(marks, fc.constant("word")), { maxLength: 40 }),
    (parts) => {
      const count = (text: string) => text.split("word").length;
      expect(count(convert(parts.join("")))).toBe(count(parts.join("")));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 500 });
});
