import { expect, type Page } from "@playwright/test";
import { test } from "../support/fixtures.ts";
import {
  button,
  cards,
  column,
  comment,
  createTask,
  drag,
  field,
  link,
  panel,
  rename,
} from "../support/screen.ts";
import { PASSWORD } from "../support/workspace.ts";

/** `author` makes, drags, edits and comments on a task, and `reader` sees each step. */
async function workWhileWatched(author: Page, reader: Page, name: string) {
  const [draft, title] = [`Draft by ${name}`, `Task by ${name}`];
  await createTask(author, draft);
  await expect(cards(reader, "Todo")).toHaveText([draft]);

  await drag(link(author, draft), column(author, "In progress"));
  await expect(cards(reader, "In progress")).toHaveText([draft]);
  await link(author, draft).press("Shift+ArrowRight");
  await expect(link(column(reader, "Done"), draft)).toBeVisible();
  await expect(cards(reader, "In progress")).toHaveCount(0);
  await expect(link(column(author, "Done"), draft)).toBeFocused();

  await link(author, draft).click();
  await link(reader, draft).click();
  await rename(author, title);
  await expect(field(panel(reader), "Title")).toHaveValue(title);
  await expect(link(column(reader, "Done"), title)).toBeVisible();
  await expect(panel(reader)).toContainText(`${name} changed the title from ${draft} to ${title}`);

  await button(panel(author), "Add a description…").click();
  await field(panel(author), "Description").fill("Some **details**");
  await comment(author, `Hello from ${name}`);
  for (const page of [reader, author]) {
    await expect(panel(page).getByRole("strong").filter({ hasText: "details" })).toBeVisible();
    await expect(page.getByRole("article", { name: `Comment by ${name}` })).toContainText([
      `Hello from ${name}`,
    ]);
    await button(page, "Close task").click();
  }
}

test("an invited member and the owner see each other's work as it happens", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  await ana.goto(`/${workspace.slug}/settings/members`);
  await button(ana, "Invite").click();
  await field(ana.getByRole("dialog"), "Role").selectOption("Editor");
  await button(ana, "Create link").click();
  const invitation = await field(ana, "Invitation link").inputValue();
  await ana.keyboard.press("Escape");

  const ben = await openBrowser();
  await ben.goto(invitation);
  await field(ben, "Your name").fill("Ben");
  await field(ben, "Email").fill(`ben@${workspace.slug}.example.com`);
  await field(ben, "Password").fill(PASSWORD);
  await button(ben, "Create account and join").click();
  await expect(ben).toHaveURL(workspace.boardPath);
  await expect(ana.getByRole("table", { name: "Members" })).toContainText("Ben");
  await expect(ana.getByText("No open invitations.")).toBeVisible();

  await link(ana, "Engineering").click();
  await workWhileWatched(ana, ben, "Ana");
  await workWhileWatched(ben, ana, "Ben");
  for (const page of [ana, ben]) await expect(button(page, "2 done")).toBeVisible();
});

test("cards are reordered by mouse and by keyboard, for everyone and for good", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  for (const title of ["C", "B", "A"]) await workspace.addTask(title);
  const ben = await openBrowser(await workspace.addMember("Ben", "viewer"));
  await Promise.all([ana.goto(workspace.boardPath), ben.goto(workspace.boardPath)]);

  await drag(link(ana, "C"), column(ana, "Todo").getByRole("listitem").first());
  await expect(cards(ben, "Todo")).toHaveText(["C", "A", "B"]);
  await link(ana, "A").press("Alt+ArrowDown");
  await expect(cards(ben, "Todo")).toHaveText(["C", "B", "A"]);
  await ben.reload();
  for (const page of [ana, ben]) await expect(cards(page, "Todo")).toHaveText(["C", "B", "A"]);
});

test("a task event asks the server for counts, and never for a list", async ({
  ana,
  workspace,
}) => {
  const task = await workspace.addTask("Watched");
  const asked: string[] = [];
  await ana.goto(workspace.boardPath);
  await expect(cards(ana, "Todo")).toHaveText(["Watched"]);
  await expect(button(ana, "1 open")).toBeVisible();
  ana.on("request", (request) => asked.push(request.url()));

  await workspace.api("PATCH", `/tasks/${task.key}`, { status: "done" });
  await expect(cards(ana, "Done")).toHaveText(["Watched"]);
  await expect(button(ana, "1 done")).toBeVisible();
  expect(asked.filter((url) => url.includes("tasks.list"))).toEqual([]);
});

test("a label that is renamed, deleted and restored changes on open boards", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  await workspace.addTask("Crash", { labels: ["bug"] });
  const ben = await openBrowser(await workspace.addMember("Ben", "viewer"));
  await ben.goto(workspace.boardPath);
  const card = column(ben, "Todo").getByRole("listitem");
  await expect(card).toContainText("bug");

  await ana.goto(`/${workspace.slug}/settings/labels`);
  await field(ana, "Name of bug").fill("defect");
  await ana.keyboard.press("Enter");
  await expect(card).toContainText("defect");
  await button(ana, "Delete defect").click();
  await expect(card).not.toContainText("defect");
  await button(ana, "Undo").click();
  await expect(card).toContainText("defect");
});
