import { expect, it } from "vitest";
import { fittingLabels } from "./fitting-labels.ts";

it.each([
  [["bug", "ui", "api", "docs"], 3],
  [["needs-investigation", "bug"], 1],
  [["a label that is wider than any card", "ui"], 1],
  [["需要进一步调查", "前端界面"], 1],
  [["bug", "customer-reported-regression", "ui"], 1],
])("shows the labels of %j that fit whole", (labels, count) => {
  expect(fittingLabels(labels)).toEqual(labels.slice(0, count));
});
