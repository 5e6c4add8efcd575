import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";

const JIRA = new URL("../../packages/importers/test/samples/jira.csv", import.meta.url);

test("a Jira export goes through the wizard, and out again", async ({ ana, workspace }) => {
  await ana.goto(workspace.boardPath);
  await ana.getByRole("navigation").getByRole("link", { name: "Import tasks" }).click();
  await ana.getByText("How to get the file").click();
  await audit(ana, ana.getByText("Drop a file here"));
  const chooser = ana.waitForEvent("filechooser");
  await ana.getByRole("button", { name: "Choose a file" }).click();
  await (await chooser).setFiles(fileURLToPath(JIRA));

  await expect(ana.getByText("Format: Jira")).toBeVisible();
  await expect(ana.getByLabel("Name", { exact: true })).toHaveValue("Payments");
  await ana.getByLabel("Import Issue Type as").selectOption("Labels");
  await ana.getByLabel("Status for To Do").selectOption("Backlog");
  const first = ana.getByRole("list", { name: "The first tasks" });
  await expect(first).toContainText("Story");
  await audit(ana, first);
  await ana.getByRole("button", { name: "Start import" }).click();

  await ana.waitForURL(/settings\/import\/./);
  await ana.reload();
  await expect(ana.getByText("Finished")).toBeVisible();
  await expect(ana.getByRole("definition")).toHaveText(["3", "0", "0", "0"]);
  await audit(ana, ana.getByRole("region", { name: "Report" }));
  expect(await workspace.getTask("PAY-1")).toMatchObject({
    title: "Checkout rewrite",
    status: "backlog",
    priority: "urgent",
    labels: ["billing", "Story"],
  });

  await ana.getByRole("link", { name: "Open project" }).click();
  await ana.getByRole("button", { name: "Export" }).click();
  const download = ana.waitForEvent("download");
  await ana.getByRole("menuitem", { name: "Export view as CSV" }).click();
  expect((await download).suggestedFilename()).toMatch(/^PAY-[\d-]+\.csv$/);
  expect(await readFile(await (await download).path(), "utf8")).toContain(
    '"PAY-3","Send receipts"',
  );
});

test("the wizard asks what a file leaves open, and its people are matched live", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  const ben = await openBrowser(await workspace.addMember("Ben", "viewer"));
  await ben.goto(`${workspace.boardPath}?layout=list&q=assignee:me`);
  await ana.goto(workspace.boardPath);
  await ana.getByRole("main").getByRole("link", { name: "Import tasks" }).click();
  await expect(ana.getByText("Drop a file here")).toBeVisible();
  await ana.locator("input[type=file]").setInputFiles({
    name: "office.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Title,Due,Assignee\nRenew the lease,04/03/2026,B. Okafor\nPay,soon,\n"),
  });
  await ana.getByRole("button", { name: "Day first" }).click();
  await expect(ana.getByLabel("Import into")).toHaveValue("ENG");
  await ana.getByRole("button", { name: "Start import" }).click();
  const report = ana.getByRole("region", { name: "Report" });
  await expect(report.getByRole("row", { name: /^3 The date "soon"/ })).toBeVisible();
  expect((await workspace.getTask("ENG-1")).due).toBe("2026-03-04");

  await ana.getByRole("link", { name: "Match people" }).click();
  const people = ana.getByRole("region", { name: "People with no account" });
  await audit(ana, people);
  await people.getByRole("button", { name: "Match to a member" }).click();
  await ana.getByRole("option", { name: "Ben" }).click();
  await ana.getByRole("alertdialog").getByRole("button", { name: "Match" }).click();
  await expect(people).toBeHidden();
  await expect(ben.getByText("Renew the lease")).toBeVisible();
});
