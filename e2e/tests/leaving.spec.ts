import { expect, type Page } from "@playwright/test";
import { answered, test, UNANSWERED } from "../support/fixtures.ts";
import { holdAnswer, holdCalls } from "../support/network.ts";
import {
  askToSignOut,
  button,
  cards,
  comment,
  connection,
  createTask,
  field,
  link,
  panel,
  rename,
  toasts,
} from "../support/screen.ts";
import { stored } from "../support/storage.ts";
import { PASSWORD } from "../support/workspace.ts";

/** Has `act` call a procedure, and lists what the page asks of the API before its late answer. */
async function callsDuring(page: Page, procedure: string, act: () => Promise<void>) {
  const answer = await holdAnswer(page, procedure);
  const paths: string[] = [];
  page.on("request", (request) => paths.push(new URL(request.url()).pathname));
  await act();
  await answer.done;
  // This has every query and the stream start again, and the wait outlasts their back-off.
  await page.evaluate(() => ["offline", "online"].map((type) => dispatchEvent(new Event(type))));
  await page.waitForTimeout(1000);
  const later = paths.slice(paths.indexOf(`/api/trpc/${procedure}`) + 1);
  answer.release();
  return later.filter((path) => path.startsWith("/api/"));
}

test("a tab that is signing out makes no other call", async ({ ana, workspace }) => {
  await workspace.addTask("Private title");
  await ana.goto(workspace.boardPath);
  await expect.poll(() => stored(ana)).toContain("Private title");

  const signOut = () => askToSignOut(ana, workspace.owner);
  expect(await callsDuring(ana, "accounts.signOut", signOut)).toEqual([]);
  await expect(ana).toHaveURL("/sign-in");
  await expect(field(ana, "Email")).toBeVisible();
  expect(await stored(ana)).not.toMatch(/Private|example\.com/);
});

test("calls that are on their way do not arrive after a sign-out", async ({ ana, workspace }) => {
  const task = await workspace.addTask("Before");
  const releaseRead = await holdCalls(ana, "*comments.list");
  const releaseEdit = await holdCalls(ana, "tasks.update");
  await ana.goto(workspace.boardPath);
  await link(ana, "Before").click();
  await rename(ana, "After");
  const statuses: number[] = [];
  ana.on("response", (response) => statuses.push(response.status()));

  const answer = await holdAnswer(ana, "accounts.signOut");
  await askToSignOut(ana, workspace.owner);
  await button(ana.getByRole("alertdialog"), "Discard and sign out").click();
  await answer.done;
  releaseRead();
  releaseEdit();
  // Time for a refusal to arrive, had either call not been withdrawn.
  await ana.waitForTimeout(1000);
  answer.release();
  await expect(field(ana, "Email")).toBeVisible();
  expect(statuses).not.toContain(401);
  expect(await workspace.getTask(task.key)).toMatchObject({ title: "Before" });
});

test("after a sign-out that fails, a tab goes on syncing and has lost nothing", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(UNANSWERED);
  const task = await workspace.addTask("Before");
  await ana.goto(`${workspace.boardPath}?task=${task.key}`);
  const box = panel(ana).getByRole("textbox", { name: "Comment" });
  const releaseEdit = await holdCalls(ana, "comments.add");
  await comment(ana, "On its way");
  await box.fill("A draft");

  const failing = Promise.withResolvers<undefined>();
  await ana.route("**/accounts.signOut", (route) => failing.promise.then(() => route.abort()));
  await askToSignOut(ana, workspace.owner);
  const warning = ana.getByRole("alertdialog");
  const asked = ana.waitForRequest("**/accounts.signOut");
  await button(warning, "Discard and sign out").click();
  await asked;
  await workspace.addTask("Made meanwhile", { status: "backlog" });
  releaseEdit();
  failing.resolve(undefined);
  await expect(warning).toContainText("Taskloom cannot be reached.");
  await button(warning, "Cancel").click();

  await expect(cards(ana, "Backlog")).toHaveText(["Made meanwhile"]);
  await expect(box).toHaveText("A draft");
  await rename(ana, "After");
  await expect.poll(() => workspace.getTask(task.key)).toMatchObject({ title: "After" });
  expect(await workspace.api("GET", `/tasks/${task.key}/comments`)).toMatchObject({
    items: [{ body: "On its way" }],
  });
  await expect(connection(ana)).toHaveText("");
});

test("signing out warns of an upload, and ends it", async ({ ana, workspace }) => {
  const task = await workspace.addTask("Illustrated");
  await ana.route("**/api/v1/tasks/*/attachments?*", () => undefined);
  const prompts: string[] = [];
  ana.on("dialog", (dialog) => {
    prompts.push(dialog.type());
    void dialog.accept();
  });
  await ana.goto(`${workspace.boardPath}?task=${task.key}`);
  const choosing = ana.waitForEvent("filechooser");
  await button(panel(ana), "Attach files").click();
  await (await choosing).setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.of(1) });
  await expect(panel(ana)).toContainText("a.txt");

  await askToSignOut(ana, workspace.owner);
  await expect(ana.getByRole("alertdialog")).toContainText("1 edit or draft is only in this");
  await button(ana.getByRole("alertdialog"), "Discard and sign out").click();
  await expect(field(ana, "Email")).toBeVisible();
  expect(prompts).toEqual([]);
});

test("a tab that changes the password waits for its new session", async ({ ana, workspace }) => {
  await ana.goto(`/${workspace.slug}/settings/profile`);
  await field(ana, "Current password").fill(PASSWORD);
  await field(ana, "New password").fill("a brand new password");

  const change = () => button(ana, "Change password").click();
  expect(await callsDuring(ana, "accounts.changePassword", change)).toEqual([]);
  await expect(toasts(ana)).toContainText("Password changed");
  await link(ana, "Engineering").click();
  await createTask(ana, "Made here");
  await expect.poll(() => workspace.api("GET", "/tasks")).toMatchObject({ items: [{}] });
  await workspace.addTask("Made elsewhere", { status: "done" });
  await expect(cards(ana, "Done")).toHaveText(["Made elsewhere"]);
});

test("after a new password, signing out also ends another tab", async ({
  ana,
  workspace,
  errors,
}) => {
  // Only the tab that makes a change is paused for it.
  errors.allow(answered(401));
  const other = await ana.context().newPage();
  await other.goto(workspace.boardPath);
  await ana.bringToFront();
  await ana.goto(`/${workspace.slug}/settings/profile`);
  await field(ana, "Current password").fill(PASSWORD);
  await field(ana, "New password").fill("a brand new password");
  await button(ana, "Change password").click();
  await expect(toasts(ana)).toContainText("Password changed");

  await askToSignOut(ana, workspace.owner);
  await expect(field(ana, "Email")).toBeVisible();
  await expect(field(other, "Email")).toBeVisible();
  await field(ana, "Email").fill(workspace.owner.email);
  await field(ana, "Password").fill("a brand new password");
  await button(ana, "Sign in").click();
  await expect(link(ana, "Engineering")).toBeVisible();
});

test("a tab that leaves a workspace makes no other call, and keeps none of its tasks", async ({
  workspace,
  openBrowser,
}) => {
  await workspace.addTask("Private title");
  const ben = await openBrowser(await workspace.addMember("Ben", "editor"));
  await ben.goto(workspace.boardPath);
  await expect.poll(() => stored(ben)).toContain("Private title");
  await ben.goto(`/${workspace.slug}/settings/general`);
  await button(ben, "Leave workspace").click();

  const leave = () => button(ben.getByRole("alertdialog"), "Leave workspace").click();
  expect(await callsDuring(ben, "members.leave", leave)).toEqual([]);
  await expect(ben).toHaveURL("/");
  await expect(button(ben, "Sign out")).toBeVisible();
  expect(await stored(ben)).not.toContain("Private title");
});
