import { expect } from "@playwright/test";
import { kilobytes, scriptsOf, watchRenders } from "../../bench/src/browser/probes.ts";
import { test } from "../support/fixtures.ts";
import { cards, link } from "../support/screen.ts";

test("a board loads at most 300 kB of scripts, and a changed task renders one card", async ({
  ana,
  workspace,
}) => {
  const { id } = await workspace.addTask("Changed", { labels: ["bug"] });
  await workspace.addTask("Beside it", { labels: ["bug"], assignee: workspace.owner.email });
  await workspace.addTask("Elsewhere", { status: "done", due: "2026-03-12" });
  const rendered = await watchRenders(ana);
  await ana.goto(workspace.boardPath);
  await expect(cards(ana, "Todo")).toHaveCount(2);
  await expect(cards(ana, "Done")).toHaveCount(1);

  const weight = kilobytes(await scriptsOf(ana));
  expect(weight).toBeGreaterThan(100);
  expect(weight).toBeLessThanOrEqual(300);
  expect(await rendered()).toHaveLength(3);

  await workspace.api("PATCH", `/tasks/${id}`, { title: "Renamed", priority: "high" });
  await expect(link(ana, "Renamed")).toBeVisible();
  expect(await rendered()).toEqual([id]);
});
