import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";

test("the API reference opens from the tokens screen, and needs nothing but this server", async ({
  ana,
  server,
  workspace,
}) => {
  const requested: string[] = [];
  ana.context().on("request", (request) => requested.push(new URL(request.url()).origin));
  await ana.goto(`/${workspace.slug}/settings/tokens`);
  const opened = ana.context().waitForEvent("page");
  await ana.getByRole("link", { name: "API reference" }).click();
  const page = await opened;

  await page.getByRole("searchbox", { name: "Find a route" }).fill("create a task");
  await page.getByRole("button", { name: "POST /tasks Create a task" }).press("Enter");
  const command = page.getByText(`curl -X POST "${server.url}/api/v1/tasks"`);
  await expect(command).toContainText('"title":"Crash on save"');
  await expect(page.getByText("at most 200000 characters")).toBeVisible();
  await audit(page, command);

  await page.reload();
  await expect(command).toBeInViewport();
  expect(new Set(requested)).toEqual(new Set([server.url]));
});
