import { expect, it } from "vitest";
import { matchesShortcut } from "./shortcut.ts";

const plain = { code: "", metaKey: false, ctrlKey: false, altKey: false, shiftKey: false };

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
  ["c", { key: "с", code: "KeyC" }, true],
  ["shift+f", { key: "Φ", code: "KeyF", shiftKey: true }, true],
  ["mod+k", { key: "л", code: "KeyK", ctrlKey: true }, true],
  ["?", { key: "؟", code: "Slash", shiftKey: true }, true],
  ["#", { key: "№", code: "Digit3", shiftKey: true }, true],
  // Dvorak and AZERTY go by the letter, wherever it is.
  ["j", { key: "j", code: "KeyC" }, true],
  ["c", { key: "j", code: "KeyC" }, false],
  ["i", { key: "ı", code: "KeyI" }, false],
  ["/", { key: "/", code: "Digit7", shiftKey: true }, true],
  ["#", { key: "#", code: "Digit3", ctrlKey: true, altKey: true }, true],
  ["/", { key: "/", code: "Slash", ctrlKey: true }, false],
  ["mod+shift+,", { key: "<", code: "Comma", metaKey: true, shiftKey: true }, true],
  ["ArrowLeft", { key: "ArrowLeft", altKey: true }, false],
])("%s against %j is %s", (shortcut, keys, expected) => {
  expect(matchesShortcut({ ...plain, ...keys }, shortcut)).toBe(expected);
});
