import * as fc from "fast-check";
import { expect, test } from "vitest";
import { StatusKey } from "../statuses/schema.ts";
import { slugFor, WorkspaceSlug } from "../workspaces/schema.ts";
import { addDays, CalendarDate, today } from "./dates.ts";
import { compareText, keyFor } from "./text.ts";

const anyText = fc.string({ unit: "binary" });

test("text compares as its UTF-8 bytes do", async () => {
  await fc.assert(
    fc.property(anyText, anyText, anyText, (start, a, b) => {
      const bytewise = Buffer.compare(Buffer.from(start + a), Buffer.from(start + b));
      expect(Math.sign(compareText(start + a, start + b))).toBe(bytewise);
    }),
    { seed: 1 },
  );
});

test("any name gives a valid slug and a free key", async () => {
  await fc.assert(
    fc.property(
      fc.oneof(anyText, fc.string({ maxLength: 100, size: "max" }), fc.constant("API")),
      (name) => {
        expect(WorkspaceSlug.parse(slugFor(name))).toBe(slugFor(name));
        const first = keyFor(name, [], "status");
        expect(StatusKey.parse(keyFor(name, [first], "status"))).not.toBe(first);
      },
    ),
    { seed: 2 },
  );
});

test("a calendar date is a real day", () => {
  const valid = ["2028-02-29", "2026-02-29", "2100-02-29", "2026-04-31", "2026-3-1"].filter(
    (date) => CalendarDate.safeParse(date).success,
  );
  expect(valid).toEqual(["2028-02-29"]);
  expect([addDays("2028-02-28", 2), addDays("2026-01-01", -1)]).toEqual([
    "2028-03-01",
    "2025-12-31",
  ]);
});

test("today depends on the time zone", () => {
  const now = new Date("2026-03-12T01:00:00Z");
  expect([today(now, "America/Sao_Paulo"), today(now, "Pacific/Auckland")]).toEqual([
    "2026-03-11",
    "2026-03-12",
  ]);
});
