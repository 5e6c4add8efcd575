import { expect, test } from "vitest";
import { plainText } from "./plain-text.ts";

test.each([
  ["## Steps\n\n- [ ] Open **the cart**\n1. ~~Pay~~ *now*", "Steps Open the cart Pay now"],
  ["> See [the **docs**](https://example.com) ![a chart](/a.png)", "See the docs a chart"],
  ["```ts\nlet a\n```\nUse `**kwargs**`", "let a Use **kwargs**"],
  ["| A | B |\n| --- | :-: |\n| 1 | 2 |", "A B 1 2"],
  [
    "2 * 3 * 4, snake_case_name, #12, -5 and \\*this\\*",
    "2 * 3 * 4, snake_case_name, #12, -5 and *this*",
  ],
])("%j reads as %j", (markdown, text) => {
  expect(plainText(markdown).replace(/\s+/g, " ").trim()).toBe(text);
});
