import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { expect, type Page } from "@playwright/test";
import writeWorkbook from "write-excel-file/node";
import { audit } from "../support/audit.ts";
import { give } from "../support/files.ts";
import { test } from "../support/fixtures.ts";
import { button, field } from "../support/screen.ts";

const JIRA = new URL("../../packages/importers/test/samples/jira.csv", import.meta.url);

/** Drops files on the wizard, as the system does. */
function drop(page: Page, files: Record<string, Buffer>) {
  const given = Object.entries(files).map(([name, bytes]) => ({ name, bytes }));
  return give(page.getByText("Drop a file here"), "drop", ...given);
}

const firstTasks = (page: Page) => page.getByRole("list", { name: "The first tasks" });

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
  await expect(firstTasks(ana)).toContainText("Story");
  await audit(ana, firstTasks(ana));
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

test("a dropped file is read in the encoding, or from the sheet, that is chosen", async ({
  ana,
  workspace,
}) => {
  await ana.goto(`/${workspace.slug}/settings/import?project=ENG`);
  // "Исправить вход" in Windows-1251.
  const russian = Buffer.from(
    "Title\n\xc8\xf1\xef\xf0\xe0\xe2\xe8\xf2\xfc \xe2\xf5\xee\xe4\n",
    "latin1",
  );
  await drop(ana, { "one.csv": russian, "two.csv": russian });
  await expect(ana.getByText("Import one file at a time.")).toBeVisible();

  await drop(ana, { "one.csv": russian });
  const question = ana.getByRole("region", { name: "Which encoding is it in?" });
  await audit(ana, question);
  await button(question, "windows-1251").click();
  await expect(firstTasks(ana)).toContainText("Исправить вход");
  await expect(field(ana, "Encoding")).toHaveValue("windows-1251");

  await button(ana, "Change file").click();
  const workbook = writeWorkbook([
    { sheet: "Last year", data: [["Title"], ["Find an office"]] },
    { sheet: "This year", data: [["Title"], ["Move in"]] },
  ]);
  await drop(ana, { "plan.xlsx": await workbook.toBuffer() });
  await expect(firstTasks(ana)).toContainText("Find an office");
  await button(ana, "Choose a sheet").click();
  await button(ana, "This year").click();
  await expect(firstTasks(ana)).toContainText("Move in");
  await button(ana, "Start import").click();
  await expect(ana.getByRole("region", { name: "Report" })).toContainText("Last year");
  await expect(ana.getByRole("definition")).toHaveText(["1", "0", "0", "0"]);
  expect((await workspace.getTask("ENG-1")).title).toBe("Move in");
});

test("an import that is stopped keeps its first batch, and the same file brings the rest", async ({
  ana,
  workspace,
  server,
}) => {
  const titles = Array.from({ length: 600 }, (_, n) => `Task ${n}`);
  async function start() {
    await ana.goto(`/${workspace.slug}/settings/import?project=ENG`);
    await drop(ana, { "many.csv": Buffer.from(["Title", ...titles].join("\n")) });
    await button(ana, "Start import").click();
  }

  // A lock holds the first batch until the request to stop is waiting behind it.
  await server.withDatabase((db) =>
    db.$transaction(
      async (holder) => {
        const waiting = () => holder.$queryRaw`SELECT pid FROM pg_locks WHERE NOT granted`;
        await holder.$executeRaw`LOCK TABLE imported_task IN SHARE MODE`;
        await start();
        await expect.poll(waiting).toHaveLength(1);
        await button(ana, "Stop import").click();
        await button(ana.getByRole("alertdialog"), "Stop import").click();
        await expect.poll(waiting).toHaveLength(2);
      },
      { timeout: 100_000 },
    ),
  );
  await expect(ana.getByText("Stopped", { exact: true })).toBeVisible();
  await expect(ana.getByRole("definition")).toHaveText(["250", "0", "0", "0"]);

  await start();
  await expect(ana.getByText("Finished")).toBeVisible();
  await expect(ana.getByRole("definition")).toHaveText(["350", "0", "250", "0"]);
});
