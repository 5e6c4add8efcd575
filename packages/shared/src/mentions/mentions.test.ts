import { expect, test } from "vitest";
import { LIMITS } from "../limits.ts";
import { mentionOf, mentionsIn, plainMentions } from "./mentions.ts";

const [ANA, BO] = ["0199aaaa-0000-7000-8000-000000000001", "0199aaaa-0000-7000-8000-000000000002"];
const ana = mentionOf({ id: ANA, name: "Ana" });
const bo = mentionOf({ id: BO, name: "Bo [*ops*] `x`" });

test("each person is found once, in order, whatever their name", () => {
  expect(mentionsIn(`${bo}, ${ana} and ${bo}`)).toEqual([BO, ANA]);
});

test.each([
  "# @",
  "- a\n    - @",
  "1. a\n\n    @",
  "a\n    @",
  "> a\n@",
  "```\na\n```\n@",
  "> ```\n@",
  "`a` @ `b`",
  "`a\n\n@ `",
  "`` @ `",
  "\\` @ `",
  "| a |\n| - |\n| @ |",
])("%j mentions", (text) => {
  expect(mentionsIn(text.replace("@", ana))).toEqual([ANA]);
});

test.each([
  "`@`",
  "``a ` @``",
  "`a\n@`",
  "```\n@",
  "````\n```\n@\n````",
  "~~~\n```\n@\n~~~",
  "- a\n\n  ```\n\n  @\n  ```",
  "> ```\n> @",
  "    @",
  "# a\n\t@",
  "- a\n\n      @",
  "- \n\n    @",
  "a\n-\n    @",
  "\\@",
  "!@",
])("%j does not", (text) => {
  expect(mentionsIn(text.replace("@", ana))).toEqual([]);
});

test("an address that holds no id mentions nobody", () => {
  expect(mentionsIn(`[@Ana](mention:${"-".repeat(36)}) [@Bo](mention:bo)`)).toEqual([]);
});

test.each(["`", "` ``", "[@", "> ", "- ", "\\"])("the longest text of %j is read", (unit) => {
  expect(mentionsIn(`${ana}\n\n${unit.repeat(LIMITS.body / unit.length)}x`)).toEqual([ANA]);
});

test("plain text shows only the name", () => {
  expect(plainMentions(`Ask ${ana} or ${bo}.`)).toBe("Ask @Ana or @Bo [*ops*] `x`.");
});
