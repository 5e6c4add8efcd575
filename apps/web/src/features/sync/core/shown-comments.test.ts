import * as fc from "fast-check";
import { expect, test } from "vitest";
import { shownComments } from "./shown-comments.ts";

const at = (minute: number) => `2026-03-12T10:0${minute}:00.000Z`;
const copy = (id, body, editedAt = null) => ({
  id,
  taskId: "t",
  author: "ana",
  body,
  createdAt: at(0),
  editedAt,
});
const bodies = (copies, commands = []) =>
  shownComments(copies, commands, "ana").map(({ body }) => body);

test("the last edit shows and a deleted comment does not, in whatever order their copies came", async () => {
  const copies = [
    copy("a", "one"),
    copy("a", "two", at(1)),
    copy("a", "three", at(2)),
    copy("b", "gone", at(3)),
    copy("b", ""),
  ];
  await fc.assert(
    fc.property(fc.shuffledSubarray(copies, { minLength: copies.length }), (arrived) => {
      expect(bodies(arrived)).toEqual(["three"]);
    }),
    { seed: 1 },
  );
});

test("unconfirmed commands show at once, but bring back nothing that was deleted", () => {
  const command = (type, comment, body?) => ({ type, comment, body, task: "t", at: at(5) });
  const commands = [
    command("comment", "d", "new"),
    command("editComment", "d", "newer"),
    command("editComment", "a", "edited"),
    command("deleteComment", "b"),
    command("editComment", "c", "too late"),
  ];
  expect(bodies([copy("a", "one"), copy("b", "two"), copy("c", "")], commands)).toEqual([
    "edited",
    "newer",
  ]);
});
