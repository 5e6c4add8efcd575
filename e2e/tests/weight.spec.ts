import { expect } from "@playwright/test";
import { kilobytes, scriptsOf, watchRenders } from "../../bench/src/browser/probes.ts";
import { test } from "../support/fixtures.ts";
import { button, cards, field, link } from "../support/screen.ts";
import { PASSWORD } from "../support/workspace.ts";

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

test("on plain HTTP, with only gzip, a board loads at most 340 kB of scripts", async ({
  page,
  server,
  workspace,
}) => {
  const origin = server.url.replace("127.0.0.1", "taskloom.test");
  await workspace.addTask("Light");
  await page.goto(`${origin}/sign-in`);
  await field(page, "Email").fill(workspace.owner.email);
  await field(page, "Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(cards(page, "Todo")).toHaveCount(1);

  // A new tab, which no pointer has entered.
  const board = await page.context().newPage();
  await board.goto(origin + workspace.boardPath);
  await expect(cards(board, "Todo")).toHaveCount(1);
  const weight = kilobytes(await scriptsOf(board));
  expect(weight).toBeGreaterThan(100);
  expect(weight).toBeLessThanOrEqual(340);
});
