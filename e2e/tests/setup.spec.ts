import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";
import { button, cards, field, link } from "../support/screen.ts";
import { startServer } from "../support/server.ts";
import { PASSWORD } from "../support/workspace.ts";

test("the printed link makes the owner and a sample board, which can be deleted", async ({
  page,
  openBrowser,
}) => {
  await using fresh = await startServer();
  const printed = String(/http:\S+\/setup#\S+/.exec(fresh.greeting));
  const stranger = await openBrowser();
  await stranger.goto(fresh.url);
  await expect(stranger.getByRole("heading", { name: "This server awaits set-up" })).toBeVisible();

  await page.goto(printed);
  await audit(page, button(page, "Create workspace"));
  await field(page, "Your name").fill("Ana");
  await field(page, "Email").fill("ana@example.com");
  await field(page, "Password").fill(PASSWORD);
  await field(page, "Workspace name").fill("Acme");
  await page.getByRole("checkbox", { name: "Add a sample project" }).check();
  await button(page, "Create workspace").click();
  await expect(page).toHaveURL(`${fresh.url}/acme/projects/WEB`);
  await expect(cards(page, "Todo").first()).toHaveText("Start here: open this task");

  await stranger.goto(printed);
  await expect(stranger.getByRole("heading", { name: "Taskloom is already set up" })).toBeVisible();

  await link(page, "Project settings").click();
  await button(page, "Delete project").click();
  await button(page.getByRole("alertdialog"), "Delete project").click();
  await expect(button(page, "Create a project")).toBeVisible();
  await expect(link(page, "Website launch")).toBeHidden();
  // Before their server stops, which they would report as an error.
  await Promise.all([page.close(), stranger.close()]);
});
