import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { startModel } from "@taskloom/api/testing/model";
import { audit } from "../support/audit.ts";
import { test as base } from "../support/fixtures.ts";
import { startServer } from "../support/server.ts";

/** The variables of the manual's command for starting a server, with `url` for the endpoint. */
async function documentedSettings(url: string) {
  const page = await readFile(new URL("../../docs/assistant.md", import.meta.url), "utf8");
  const command = String(/^.+(?= taskloom serve$)/m.exec(page)).replace(/http\S+/, url);
  return Object.fromEntries(new URLSearchParams(command.replaceAll(" ", "&")));
}

const test = base.extend<object, { model: Awaited<ReturnType<typeof startModel>> }>({
  model: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      using model = await startModel();
      await use(model);
    },
    { scope: "worker" },
  ],
  server: [
    async ({ model }, use) => {
      await using server = await startServer(await documentedSettings(model.url));
      await use(server);
    },
    { scope: "worker", timeout: 120_000 },
  ],
});

test("the assistant streams, corrects a refused call, and writes only when confirmed", async ({
  ana,
  workspace,
  model,
}) => {
  const options = ["Minor", "Major"].map((label) => ({ value: label.toLowerCase(), label }));
  const severity = { key: "severity", name: "Severity", type: "select", options };
  await workspace.api("POST", "/projects/ENG/fields", severity);
  await workspace.addTask("Export to CSV");
  await ana.goto(workspace.boardPath);
  await expect(ana.getByRole("button", { name: "Assistant" })).toBeVisible();
  await ana.keyboard.press("ControlOrMeta+j");
  const panel = ana.getByRole("dialog", { name: "Assistant" });
  const box = panel.getByRole("textbox", { name: "Message" });
  await expect(box).toBeFocused();
  async function say(text: string) {
    await box.fill(text);
    await box.press("Enter");
  }

  const rest = Promise.withResolvers<undefined>();
  model.will(
    [{ call: "search_tasks", with: { q: "export" } }],
    ["One task is **about exports**:", rest.promise, " ENG-1. ![chart](/chart.png) <b>Plain</b>"],
  );
  await say("What do we have on exports?");
  await expect(panel.locator("strong")).toHaveText("about exports");
  await expect(panel).toContainText("Searchedexport");
  await expect(panel.getByRole("button", { name: "Stop" })).toBeVisible();
  rest.resolve(undefined);
  await expect(panel).toContainText("chart <b>Plain</b>");
  await expect(panel.getByRole("link", { name: "ENG-1" })).toBeVisible();
  await expect(panel.locator("img")).toHaveCount(0);
  await expect(panel.getByRole("button", { name: "Send" })).toBeVisible();
  expect(model.asked[0]?.messages[0]?.content).toContain('the project "ENG" open');

  const draft = { project: "ENG", title: "Export drops rows", assignee: workspace.owner.email };
  model.will(
    [{ call: "create_task", with: { ...draft, fields: { severity: "huge" } } }],
    [{ call: "create_task", with: { ...draft, fields: { severity: "major" } } }],
    ["It is filed.", new Promise(() => undefined)],
  );
  await say("From a customer: half of our rows are missing from the export!");
  const card = panel.getByRole("group", { name: "New task in Engineering" });
  await expect(card.getByRole("definition")).toContainText(["Todo", "Ana", "Major"]);
  expect(model.asked[1]?.messages.at(-1)?.content).toContain("Must be one of: minor, major.");
  await audit(ana, card);
  expect(await workspace.api("GET", "/tasks")).toMatchObject({ items: [{ key: "ENG-1" }] });

  await card.getByRole("button", { name: "Confirm" }).dblclick();
  await expect(ana.getByRole("main").getByText(draft.title)).toBeVisible();
  expect(await workspace.api("GET", "/tasks")).toMatchObject({
    items: [{ key: "ENG-1" }, { title: draft.title, fields: { severity: "major" } }],
  });

  await expect(panel).toContainText("It is filed.");
  await box.press("Escape");
  await expect(panel).toContainText("Stopped.");
  await model.asked[2]?.closed;
  await card.getByRole("link", { name: "ENG-2" }).click();
  await expect(ana.getByRole("dialog", { name: "Task ENG-2" })).toBeVisible();
});
