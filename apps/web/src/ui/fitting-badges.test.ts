import { expect, it } from "vitest";
import { fittingBadges } from "./fitting-badges.ts";

it.each([
  [["bug", "ui", "api", "docs"], 3],
  [["needs-investigation", "bug"], 1],
  [["a label that is wider than any card", "ui"], 1],
  [["需要进一步调查", "前端界面"], 1],
  [["bug", "customer-reported-regression", "ui"], 1],
])("shows the labels of %j that fit whole", (labels, count) => {
  expect(fittingBadges(labels)).toEqual(labels.slice(0, count));
});

it("less room holds fewer", () => {
  expect(fittingBadges(["iOS", "Web"], 16)).toEqual(["iOS", "Web"]);
  expect(fittingBadges(["Android", "Web"], 16)).toEqual(["Android"]);
});
