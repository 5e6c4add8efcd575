import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Rank, rankAt, rankBetween } from "./rank.ts";

test("a newer task ranks above an older one", async () => {
  const moment = fc.integer({ min: 0, max: Date.UTC(8000, 0) });
  await fc.assert(
    fc.property(moment, fc.integer({ min: 1 }), (time, later) => {
      const [older, newer] = [rankAt(new Date(time)), rankAt(new Date(time + later))];
      expect(Rank.parse(newer) < Rank.parse(older)).toBe(true);
    }),
    { seed: 1 },
  );
});

test("any run of drops puts each task exactly where it was dropped", async () => {
  await fc.assert(
    fc.property(fc.array(fc.nat(), { maxLength: 80, size: "max" }), (drops) => {
      const ranks = [rankAt(new Date(1)), rankAt(new Date(0))];
      for (const drop of drops) {
        const at = drop % (ranks.length + 1);
        ranks.splice(at, 0, Rank.parse(rankBetween(ranks[at - 1] ?? null, ranks[at] ?? null)));
      }
      expect([...new Set(ranks)].sort()).toEqual(ranks);
    }),
    { seed: 2 },
  );
});

test("a thousand drops into one gap still give a valid rank", () => {
  let below = "a1";
  for (let drop = 0; drop < 1_000; drop += 1) below = rankBetween("a0", below);
  expect(Rank.safeParse(below).success).toBe(true);
});

test("between equal ranks, a task lands right after both", () => {
  const rank = Rank.parse(rankBetween("a0V", "a0V"));
  expect(["a0V1", rank, "a0V"].sort()).toEqual(["a0V", rank, "a0V1"]);
});
