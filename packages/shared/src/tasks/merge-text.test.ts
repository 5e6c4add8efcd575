import * as fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../limits.ts";
import { agreedText, mergeText, resolveText } from "./merge-text.ts";

const RUNS = { seed: 20260312, numRuns: 500 };

test.each([
  ["different lines", "a\nb\nc", "A\nb\nc", "a\nb\nC", "A\nb\nC"],
  [
    "neighbouring lines",
    "- [ ] a\n- [ ] b",
    "- [x] a\n- [ ] b",
    "- [ ] a\n- [x] b",
    "- [x] a\n- [x] b",
  ],
  [
    "words of one line",
    "the quick brown fox",
    "the slow brown fox",
    "the quick red fox",
    "the slow red fox",
  ],
  ["the last word, and a new paragraph", "one two", "one 2", "one two\n\nthree", "one 2\n\nthree"],
  ["a sentence without spaces", "今天修复登录", "明天修复登录", "今天修复注册", "明天修复注册"],
  ["the same change twice", "a\nb\nc", "a\nB\nc", "a\nB\nc\nd", "a\nB\nc\nd"],
  ["a deleted line, and an edit elsewhere", "a\nb\nc", "a\nc", "a\nb\nc!", "a\nc!"],
  ["all lines deleted between them", "a\nb", "a", "b", ""],
  ["Windows line ends", "a\r\nb\r\n", "A\r\nb\r\n", "a\r\nB\r\n", "A\r\nB\r\n"],
  ["emoji that share a first half", "😀 and 😀", "😁 and 😀", "😀 and 😂", "😁 and 😂"],
])("%s merge", (_, base, mine, theirs, merged) => {
  expect(mergeText(base, mine, theirs)).toEqual([merged]);
  expect(mergeText(base, theirs, mine)).toEqual([merged]);
});

test.each([
  ["one word", "on Monday", "on Tuesday", "on Friday"],
  ["two first texts", "", "mine", "theirs"],
  ["an edit to a deleted line", "a\nb c\nd", "a\nd", "a\nb c!\nd"],
  ["two additions at the end", "a", "a\nmine", "a\ntheirs"],
])("%s overlap", (_, base, mine, theirs) => {
  const parts = mergeText(base, mine, theirs);
  expect(agreedText(parts)).toBeUndefined();
  expect(resolveText(parts, (overlap) => overlap.mine)).toBe(mine);
  expect(resolveText(parts, (overlap) => overlap.theirs)).toBe(theirs);
});

test("an overlap is whole lines, and either choice keeps what did merge", () => {
  expect(mergeText("a\nx on Monday\nb", "A\nx on Tuesday\nb", "a\ny on Friday\nB")).toEqual([
    { mine: "A\ny on Tuesday\nB", theirs: "A\ny on Friday\nB" },
  ]);
  expect(mergeText("a\n\nMonday\n\nb", "A\n\nTuesday\n\nb", "a\n\nFriday\n\nB")).toEqual([
    "A\n\n",
    { mine: "Tuesday\n", theirs: "Friday\n" },
    "\nB",
  ]);
});

/** A text of numbered words, and for each word what either person does to it. */
const edits = fc.array(
  fc.record({
    gap: fc.constantFrom(" ", " ", "\n", "\n\n"),
    mine: fc.constantFrom("keep", "keep", "keep", "change", "add", "drop"),
    theirs: fc.constantFrom("keep", "keep", "keep", "change", "add", "drop"),
  }),
  { maxLength: 25 },
);

function write(words, who?: "mine" | "theirs") {
  const texts = words.map((word, n) => {
    const [old, added] = [`base${n}${word.gap}`, `${who}${n}${word.gap}`];
    return { keep: old, change: added, add: old + added, drop: "" }[word[who] ?? "keep"];
  });
  return texts.join("");
}

const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean);

test("no added word is lost or doubled, no dropped word returns, and none is made up", async () => {
  const property = fc.asyncProperty(edits, async (words) => {
    const texts = { mine: write(words, "mine"), theirs: write(words, "theirs") };
    const parts = mergeText(write(words), texts.mine, texts.theirs);
    const [mine, theirs] = [wordsOf(texts.mine), wordsOf(texts.theirs)];
    for (const who of ["mine", "theirs"] as const) {
      const merged = wordsOf(resolveText(parts, (overlap) => overlap[who]));
      const own = (all: string[]) => all.filter((word) => word.startsWith(who));
      expect(own(merged)).toEqual(own(wordsOf(texts[who])));
      expect(merged.filter((word) => !mine.includes(word) && !theirs.includes(word))).toEqual([]);
    }
    const agreed = agreedText(parts);
    if (agreed === undefined) return;
    expect(wordsOf(agreed).filter((word) => word.startsWith("base"))).toEqual(
      mine.filter((word) => theirs.includes(word)),
    );
  });
  await fc.assert(property, RUNS);
});

test("changes to different words always merge, into both changes", async () => {
  const property = fc.asyncProperty(edits, async (all) => {
    const words = all.map(({ gap, mine, theirs }) => ({
      gap,
      mine: mine === "change" ? mine : "keep",
      theirs: mine !== "change" && theirs !== "keep" ? "change" : "keep",
    }));
    const merged = mergeText(write(words), write(words, "mine"), write(words, "theirs"));
    const stem = ({ mine, theirs }) =>
      mine === "change" ? "mine" : theirs === "change" ? "theirs" : "base";
    expect(merged).toEqual([words.map((word, n) => `${stem(word)}${n}${word.gap}`).join("")]);
  });
  await fc.assert(property, RUNS);
});

test("it does not matter who saved first, and any text stays well formed", async () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", " ", "\n", "\r", "字", "😀", "\u0301"),
  });
  const property = fc.asyncProperty(text, text, text, async (base, mine, theirs) => {
    const [one, other] = [mergeText(base, mine, theirs), mergeText(base, theirs, mine)];
    const merged = resolveText(one, (overlap) => overlap.mine);
    expect(resolveText(other, (overlap) => overlap.theirs)).toBe(merged);
    expect(merged.isWellFormed()).toBe(true);
    expect(mergeText(base, mine, base)).toEqual([mine]);
  });
  await fc.assert(property, RUNS);
});

test("the longest texts merge, and a tangle of them is an overlap rather than a wait", () => {
  const lines = Array.from({ length: 19_000 }, (_, n) => `line ${n}`.padEnd(9, "."));
  const edit = (every: number, from: number) =>
    lines.map((line, n) => (n % every === from ? line.toUpperCase() : line)).join("\n");
  expect(mergeText(lines.join("\n"), edit(100, 0), edit(100, 50))).toEqual([edit(50, 0)]);

  const noise = (seed: number, gap: string) =>
    Array.from({ length: LIMITS.body / 2 }, () => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed % 2 ? "a" : "b";
    }).join(gap);
  for (const gap of [" ", "\n"]) {
    const parts = mergeText(noise(1, gap), noise(2, gap), noise(3, gap));
    expect(agreedText(parts)).toBeUndefined();
  }
});
