import { expect, test } from "vitest";
import { withAnswer, withColumn, withStatus } from "./choices.ts";

test("the column chosen last gets a target that takes only one", () => {
  const first = withColumn(withAnswer({}, "title", "A"), "Tags", { target: "labels" });
  const second = withColumn(withAnswer(first, "title", "B"), "Team", { target: "labels" });
  expect(second.columns).toEqual({
    B: { target: "title" },
    Tags: { target: "labels" },
    Team: { target: "labels" },
  });
});

test("another sheet forgets what was chosen by name, and nothing else", () => {
  const chosen = withStatus(withAnswer({ decimal: "comma" }, "title", "A"), "Open", "todo");
  expect(withStatus(chosen, "Open").statuses).toEqual({});
  expect(withAnswer(chosen, "sheet", "2026")).toEqual({
    decimal: "comma",
    sheet: "2026",
    columns: {},
    statuses: {},
  });
});
