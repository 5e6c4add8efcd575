import { expect, it } from "vitest";
import { matchesShortcut } from "./shortcut.ts";

const plain = { metaKey: false, ctrlKey: false, altKey: false, shiftKey: false };

it.each([
  ["c", { key: "c" }, true],
  ["c", { key: "C" }, true],
  ["c", { key: "c", ctrlKey: true }, false],
  ["c", { key: "C", shiftKey: true }, false],
  ["shift+c", { key: "C", shiftKey: true }, true],
  ["?", { key: "?", shiftKey: true }, true],
  ["mod+Enter", { key: "Enter", metaKey: true }, true],
  ["mod+Enter", { key: "Enter", ctrlKey: true }, true],
  ["mod+Enter", { key: "Enter" }, false],
  ["ArrowLeft", { key: "ArrowLeft", altKey: true }, false],
])("%s against %j is %s", (shortcut, keys, expected) => {
  expect(matchesShortcut({ ...plain, ...keys }, shortcut)).toBe(expected);
});
