import { expect, test } from "vitest";
import { createKeyReader } from "./key-reader.ts";

const ACTIONS = [{ keys: "g s" }, { keys: "s" }, { keys: ["j", "ArrowDown"] }, { keys: "p" }, {}];
const plain = { code: "", metaKey: false, ctrlKey: false, altKey: false, shiftKey: false };

/** The keys of the actions that `presses` call for, made `gap` milliseconds apart. */
function called(presses, gap = 100) {
  const read = createKeyReader();
  return presses.flatMap((press, index) => {
    const keys = typeof press === "string" ? { key: press } : press;
    const { matches } = read({ ...plain, ...keys, timeStamp: index * gap }, ACTIONS);
    return matches.map((action) => action.keys);
  });
}

test("the second key of a sequence is not a shortcut of its own", () => {
  expect(called(["g", "s", "s"])).toEqual(["g s", "s"]);
  expect(called(["g", "Shift", "s"])).toEqual(["g s"]);
  expect(called(["g", "p", "p"])).toEqual(["p"]);
});

test("a sequence that is left unfinished is forgotten", () => {
  expect(called(["g", "s"], 2_000)).toEqual(["s"]);
});

test("any of an action's keys calls for it, on any layout", () => {
  expect(called(["ArrowDown"])).toEqual([["j", "ArrowDown"]]);
  expect(
    called([
      { key: "п", code: "KeyG" },
      { key: "ы", code: "KeyS" },
    ]),
  ).toEqual(["g s"]);
});
