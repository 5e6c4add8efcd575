import * as fc from "fast-check";
import { expect, test } from "vitest";
import { foldCharacters, markWords, RUNS, runsIn } from "./fold.ts";

const RUN = { seed: 20261225, numRuns: 2_000 };
const ascii = fc.string({ unit: "binary-ascii", maxLength: 12 });

// One character from outside ASCII sends a text the long way.
test("ASCII text is folded and marked as it would be among other text", async () => {
  await fc.assert(
    fc.property(ascii, (text) => {
      expect(`${foldCharacters(text)} 任`).toBe(foldCharacters(`${text} 任`));
      expect(`${markWords(text)} 任`).toBe(markWords(`${text} 任`));
    }),
    RUN,
  );
});

test("the quicker pattern finds the same runs", async () => {
  await fc.assert(
    fc.property(fc.oneof(ascii, fc.string({ unit: "grapheme" })), (text) => {
      expect(text.match(runsIn(text))).toEqual(text.match(RUNS));
    }),
    RUN,
  );
});
