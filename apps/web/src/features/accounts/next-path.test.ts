import { safeNextPath } from "@taskloom/shared";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { signInPath } from "./next-path.ts";

const origin = "http://127.0.0.1:3000";

it("comes back to the page that asked for the sign-in", () => {
  const url = new URL(
    signInPath({ pathname: "/acme/projects/ENG", search: "?task=ENG-1&a=%26" }),
    origin,
  );
  expect(safeNextPath(url.searchParams.get("next"))).toBe("/acme/projects/ENG?task=ENG-1&a=%26");
});

it.each([
  null,
  "",
  "acme",
  "https://other.invalid",
  "//other.invalid",
  "/\\other.invalid",
  "/\t/other.invalid",
  "/.//other.invalid",
  "javascript:0",
  "//",
])("goes home instead of to %j", (next) => {
  expect(safeNextPath(next)).toBe("/");
});

it("never leaves the server", async () => {
  const pieces = fc.array(
    fc.constantFrom("/", "\\", ".", "..", "\t", "\n", "@", ":", "%2f", "x", "?", "#"),
  );
  await fc.assert(
    fc.property(pieces, (parts) => {
      expect(new URL(safeNextPath(`/${parts.join("")}`), origin).origin).toBe(origin);
    }),
    { seed: 1, numRuns: 2_000 },
  );
});
