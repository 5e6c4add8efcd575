import { expect, test } from "vitest";
import { shownLinks } from "./shown-links.ts";

const [a, b, c] = ["a", "b", "c"].map((id) => ({ id }));
const command = (type, task, link, other) => ({ type, link: { task, type: link, other } });

test("an unsent link shows at both of its ends, and nowhere else", () => {
  const commands = [command("link", a, "blocked_by", b)];
  expect(shownLinks("a", [], commands)).toEqual([{ type: "blocked_by", other: b }]);
  expect(shownLinks("b", [], commands)).toEqual([{ type: "blocks", other: a }]);
  expect(shownLinks("c", [], commands)).toEqual([]);
});

test("the last command about a link decides, and a stored link shows once", () => {
  const stored = [
    { type: "relates", other: c },
    { type: "duplicates", other: b },
  ];
  const commands = [
    command("link", c, "relates", a),
    command("unlink", b, "duplicated_by", a),
    command("unlink", a, "blocks", c),
    command("link", a, "blocks", c),
  ];
  expect(shownLinks("a", stored, commands)).toEqual([
    { type: "blocks", other: c },
    { type: "relates", other: c },
  ]);
});
