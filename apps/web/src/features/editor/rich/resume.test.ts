import { EditorState } from "prosemirror-state";
import { expect, test } from "vitest";
import { openText } from "../model/open-text.ts";
import { writeText } from "../model/write-text.ts";
import { resume } from "./resume.ts";

// `‹` and `›` are the selection in the plain box when the rich editor takes over.
test.each([
  ["a ‹›", "a x"],
  ["a\n‹›", "a\nx"],
  ["a\n\n‹›", "a\n\nx"],
  ["- a\n- ‹›", "- a\n- x"],
  ["__a__\r\n\r\nb ‹old› c\r\n\r\n+ d", "__a__\r\n\r\nb x c\r\n\r\n+ d"],
  ["‹all\n\nof it›", "x"],
  ["```\na\n```‹›", "```\nax\n```"],
  ["a‹›\n\n__b__\n\nax", "ax\n\n__b__\n\nax"],
])("typing goes on in %j as %j", (marked, expected) => {
  const opened = openText(marked.replace(/[‹›]/g, ""));
  const inBox = marked.replaceAll("\r", "");
  const resumed = resume(opened, { from: inBox.indexOf("‹"), to: inBox.indexOf("›") - 1 });
  expect(writeText(EditorState.create(resumed).tr.insertText("x").doc, resumed.opened)).toBe(
    expected,
  );
});
