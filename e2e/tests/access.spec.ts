import { expect } from "@playwright/test";
import { answered, test } from "../support/fixtures.ts";
import { button, cards, field, link, panel } from "../support/screen.ts";
import { createWorkspace, PASSWORD } from "../support/workspace.ts";

test("a viewer cannot write, on screen or over REST", async ({ workspace, openBrowser }) => {
  const task = await workspace.addTask("Read me", { description: "As it was" });
  const viewer = await workspace.addMember("Vic", "viewer");
  const vic = await openBrowser(viewer);
  const writes: string[] = [];
  vic.on("request", (request) => request.method() !== "GET" && writes.push(request.url()));
  await vic.goto(workspace.boardPath);

  await link(vic, "Read me").press("Shift+ArrowRight");
  await vic.keyboard.press("c");
  await link(vic, "Read me").click();
  await expect(panel(vic)).toContainText("As it was");
  for (const key of ["e", "s", "p", "a", "l", "d"]) await vic.keyboard.press(key);
  await button(panel(vic), "Task actions").click();
  await expect(vic.getByRole("menuitem")).toHaveText(["Copy link"]);
  await vic.keyboard.press("Escape");
  await expect(cards(vic, "Todo")).toHaveText(["Read me"]);
  await expect(vic.getByRole("textbox").or(vic.getByRole("combobox"))).toHaveCount(0);
  await expect(button(vic, /^(New task|New project|Status:|Priority:|Assignee:)/)).toHaveCount(0);
  await expect(vic.locator("[draggable=true]")).toHaveCount(0);
  expect(writes).toEqual([]);

  const answers = await Promise.all([
    viewer.rest("POST", "/tasks", { project: "ENG", title: "Mine" }),
    viewer.rest("PATCH", "/tasks/ENG-1", { title: "Mine" }),
    viewer.rest("DELETE", "/tasks/ENG-1"),
    viewer.rest("POST", "/tasks/ENG-1/comments", { body: "Mine" }),
    viewer.rest("POST", "/projects", { key: "VIC", name: "Mine" }),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
  expect(await viewer.rest("GET", "/tasks/ENG-1")).toEqual({ status: 200, body: task });
});

test("another workspace's task is not found", async ({ ana, server, workspace, errors }) => {
  errors.allow(answered(404));
  const other = await createWorkspace(server);
  const secret = await other.addTask("Secret");

  for (const ref of [secret.key, secret.id]) {
    await ana.goto(`/${workspace.slug}/tasks/${ref}`);
    await expect(ana.getByText("Task not found")).toBeVisible();
    expect(await workspace.owner.rest("GET", `/tasks/${ref}`)).toMatchObject({ status: 404 });
  }
  await ana.goto(`${other.boardPath}?task=${secret.key}`);
  await expect(ana.getByRole("heading", { name: "Workspace not found" }).first()).toBeVisible();
  await expect(ana.getByText("Secret")).toHaveCount(0);
});

test("a lowered role and a removal reach an open page", async ({
  ana,
  workspace,
  openBrowser,
  errors,
}) => {
  errors.allow(answered(404));
  const ben = await openBrowser(await workspace.addMember("Ben", "editor"));
  await ben.goto(workspace.boardPath);
  await expect(button(ben, "New task in Todo")).toBeVisible();

  await ana.goto(`/${workspace.slug}/settings/members`);
  await button(ana, "Role of Ben: Editor").click();
  await ana.getByRole("menu").getByText("Viewer").click();
  await expect(button(ben, "New task in Todo")).toBeHidden();

  await button(ana, "Remove Ben").click();
  await button(ana.getByRole("alertdialog"), "Remove").click();
  await expect(ben.getByRole("heading", { name: "Workspace not found" }).first()).toBeVisible();
  await expect(ana.getByRole("table", { name: "Members" })).not.toContainText("Ben");
});

test("a link to a task leads through signing in to that task", async ({
  page,
  workspace,
  errors,
}) => {
  errors.allow(answered(401));
  const task = await workspace.addTask("Linked", { status: "done" });
  await page.goto(`/${workspace.slug}/tasks/${task.key}`);
  await field(page, "Email").fill(workspace.owner.email);
  await field(page, "Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(field(panel(page), "Title")).toHaveValue("Linked");
  // Its column is one that the panel would cover.
  await expect(page.getByRole("link", { name: "Linked" })).toBeInViewport();
});
