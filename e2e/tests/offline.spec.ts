import { expect, type Page } from "@playwright/test";
import { EventPage } from "@taskloom/shared";
import { audit } from "../support/audit.ts";
import { answered, test, UNANSWERED } from "../support/fixtures.ts";
import { holdCalls, startRelay } from "../support/network.ts";
import {
  askToSignOut,
  button,
  cards,
  column,
  comment,
  connection,
  createTask,
  drag,
  field,
  link,
  panel,
  rename,
  toasts,
} from "../support/screen.ts";
import { stored } from "../support/storage.ts";
import { PASSWORD, type Member } from "../support/workspace.ts";

const isKept = (page: Page, path: string) =>
  page.evaluate(async (url) => Boolean(await caches.match(url, { ignoreVary: true })), path);

async function signIn(page: Page, { email }: Member) {
  await field(page, "Email").fill(email);
  await field(page, "Password").fill(PASSWORD);
  await button(page, "Sign in").click();
}

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("edits made offline survive a reload, and a second browser sees each once", async ({
    ana,
    context,
    server,
    workspace,
    openBrowser,
    errors,
  }) => {
    errors.allow(UNANSWERED);
    const moved = await workspace.addTask("Moved");
    const read = await workspace.addTask("Read", { description: "Seen before" });
    await workspace.api("POST", `/tasks/${read.key}/comments`, { body: "Said before" });
    const ben = await openBrowser(await workspace.addMember("Ben", "editor"));
    await ben.goto(`${workspace.boardPath}?task=${read.key}`);
    // Chromium's offline switch leaves open connections and the worker's own requests alone.
    using relay = await startRelay(server.url);
    await ana.goto(`${relay.url}/${workspace.slug}/my-tasks`);
    await link(ana, "Engineering").click();
    await link(ana, "Read").click();
    await expect.poll(() => stored(ana)).toContain("Said before");
    await expect.poll(() => isKept(ana, "/")).toBe(true);
    await expect.poll(() => isKept(ana, `/${workspace.slug}/my-tasks`)).toBe(true);

    relay.cut();
    await context.setOffline(true);
    await expect(connection(ana)).toHaveText("Offline");
    await rename(ana, "Renamed");
    await comment(ana, "Said offline");
    await createTask(ana, "Made offline");
    await drag(link(ana, "Moved"), column(ana, "Backlog"));

    await ana.reload();
    await expect(connection(ana)).toContainText("4 edits not sent yet");
    await expect(cards(ana, "Todo")).toHaveText(["Made offline", "Renamed"]);
    await expect(cards(ana, "Backlog")).toHaveText(["Moved"]);
    await expect(panel(ana)).toContainText("Seen before");
    await expect(panel(ana).getByRole("article")).toContainText(["Said before", "Said offline"]);

    await test.step("a new tab opens, shares the edits, and can follow a link", async () => {
      const other = await context.newPage();
      await other.goto(relay.url);
      await link(other, "Moved").click();
      await comment(other, "On a task that was never opened");
      await link(other, "My tasks").click();
      await expect(other.getByRole("heading", { name: "My tasks" })).toBeVisible();
      await expect(connection(ana)).toContainText("5 edits not sent yet");
    });

    await workspace.addTask("Made meanwhile", { status: "done" });
    relay.mend();
    await context.setOffline(false);
    await ana.bringToFront();
    await expect(connection(ana)).toHaveText("");
    for (const page of [ana, ben]) {
      await expect(cards(page, "Todo")).toHaveText(["Made offline", "Renamed"]);
      await expect(cards(page, "Backlog")).toHaveText(["Moved"]);
      await expect(cards(page, "Done")).toHaveText(["Made meanwhile"]);
      await expect(panel(page).getByRole("article")).toHaveText([/Said before/, /Said offline/]);
    }
    const { items } = EventPage.parse(await workspace.api("GET", "/events?after=0"));
    expect(items.slice(-5)).toMatchObject([
      { type: "task.updated", data: { after: { title: "Renamed" } } },
      { type: "comment.created", data: { comment: { body: "Said offline" } } },
      { type: "task.created", data: { task: { title: "Made offline" } } },
      { type: "task.updated", data: { task: { key: moved.key, status: "backlog" } } },
      { type: "comment.created", data: { task: { key: moved.key } } },
    ]);
  });
});

test("on plain HTTP an edit outlives its tab, and waits for its author to sign in again", async ({
  page,
  context,
  server,
  workspace,
  errors,
}) => {
  errors.allow(UNANSWERED);
  errors.allow(answered(401));
  const task = await workspace.addTask("Discussed");
  const ben = await workspace.addMember("Ben", "editor");
  const address = `${server.url.replace("127.0.0.1", "taskloom.test")}${workspace.boardPath}?task=${task.key}`;
  await page.goto(address);
  await signIn(page, workspace.owner);
  await expect(panel(page).getByRole("textbox", { name: "Comment" })).toBeVisible();
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await context.setOffline(true);
  await comment(page, "From Ana");
  await expect(connection(page)).toContainText("1 edit not sent yet");
  // In this order, since Chromium lets a page that is closing back online.
  await context.clearCookies();
  await page.close();
  await context.setOffline(false);

  const next = await context.newPage();
  await next.goto(address);
  await signIn(next, ben);
  await comment(next, "From Ben");
  const comments = () => workspace.api("GET", `/tasks/${task.key}/comments`);
  await expect.poll(comments).toMatchObject({ items: [{ body: "From Ben" }] });
  await expect.poll(() => stored(next)).not.toContain(`"body\\":\\"From Ben`);
  await askToSignOut(next, ben);
  await expect(next).toHaveURL(/sign-in$/);
  await signIn(next, workspace.owner);
  await expect.poll(comments).toMatchObject({
    items: [{ body: "From Ben" }, { body: "From Ana", author: workspace.owner.email }],
  });
});

test("drafts survive a reload, and signing out warns of them and clears everything", async ({
  ana,
  workspace,
}) => {
  const task = await workspace.addTask("Private title", { description: "Private" });
  await ana.goto(`${workspace.boardPath}?task=${task.key}`);
  const box = (name: string) => panel(ana).getByRole("textbox", { name });
  await box("Comment").fill("Private comment");
  await button(panel(ana), "Close task").click();
  await button(ana.getByRole("navigation", { name: "Workspace" }), "New task").click();
  const dialog = ana.getByRole("dialog", { name: "New task" });
  await field(dialog, "Title").fill("Private task");
  await ana.reload();
  await link(ana, "Private title").click();
  await expect(box("Comment")).toHaveText("Private comment");

  await button(panel(ana), "Edit description").click();
  await box("Description").fill("Private description");
  await ana.reload();
  await expect
    .poll(() => workspace.getTask(task.key))
    .toMatchObject({ description: "Private description" });
  await button(ana.getByRole("navigation", { name: "Workspace" }), "New task").click();
  await expect(field(dialog, "Title")).toHaveValue("Private task");
  await ana.keyboard.press("Escape");

  await holdCalls(ana, "tasks.update");
  await rename(ana, "Private edit");
  await expect.poll(() => stored(ana)).toContain("Private title");
  await askToSignOut(ana, workspace.owner);
  const warning = ana.getByRole("alertdialog");
  await expect(warning).toContainText("3 edits or drafts are only in this browser.");
  await button(warning, "Discard and sign out").click();
  await expect(field(ana, "Email")).toBeVisible();
  expect(await stored(ana)).not.toMatch(/Private|example\.com/);
});

test("a tab that is open across an upgrade keeps its edits and drafts", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(answered(404));
  errors.allow(answered(503));
  const task = await workspace.addTask("Before");
  await ana.goto(`${workspace.boardPath}?task=${task.key}`);
  await ana.route("**/api/trpc/tasks.update", (route) => route.fulfill({ status: 503 }));
  await rename(ana, "After");
  // A draft as the first version kept it.
  const { id } = await ana.evaluate(() => ({
    id: Object.keys(localStorage)
      .find((key) => key.includes("member/"))
      ?.split("/")[1],
  }));
  const drafts = { [`${id}/${task.id}/comment`]: { text: "Half a thought", base: "" } };
  await ana.evaluate(
    (state) => sessionStorage.setItem("taskloom.drafts", JSON.stringify({ state, version: 1 })),
    { drafts },
  );

  await ana.route("**/_next/static/**", (route) => route.fulfill({ status: 404 }));
  await panel(ana).getByRole("textbox", { name: "Comment" }).click();
  await expect(toasts(ana)).toContainText("It may have been upgraded.");
  await ana.unroute("**/_next/static/**");
  await button(toasts(ana), "Reload").click();
  await expect(panel(ana).getByRole("textbox", { name: "Comment" })).toHaveText("Half a thought");
  await expect(cards(ana, "Todo")).toHaveText(["After"]);
  await ana.unrouteAll();
  await expect
    .poll(() => workspace.getTask(task.key))
    .toMatchObject({ title: "After", version: 2 });
});

test("two browsers edit one description, and neither text is lost", async ({
  ana,
  workspace,
  openBrowser,
  errors,
}) => {
  errors.allow(answered(409));
  const task = await workspace.addTask("Plan", { description: "Ship on Monday\n\nTell the team" });
  const ben = await openBrowser(await workspace.addMember("Ben", "editor"));
  const box = (page: Page) => panel(page).getByRole("textbox", { name: "Description" });
  const saved = async () => (await workspace.getTask(task.key)).description;
  async function append(page: Page, paragraph: string, text: string) {
    await button(panel(page), "Edit description").click();
    await box(page).getByRole("paragraph").filter({ hasText: paragraph }).click();
    await page.keyboard.press("End");
    await page.keyboard.type(text);
  }
  for (const page of [ana, ben]) await page.goto(`${workspace.boardPath}?task=${task.key}`);

  await append(ana, "Ship", " morning");
  await append(ben, "Tell", " first");
  await ben.keyboard.press("Escape");
  await expect(panel(ana)).toContainText("Your changes will be merged with theirs.");
  await expect(box(ana).getByRole("paragraph")).toHaveText([/Monday morning$/, "Tell the team"]);
  await ana.keyboard.press("Escape");
  await expect.poll(saved).toBe("Ship on Monday morning\n\nTell the team first");
  await expect(panel(ben)).toContainText("Monday morning");

  await append(ana, "Ship", " at nine");
  await append(ben, "Ship", " if green");
  await ben.keyboard.press("Escape");
  await expect.poll(saved).toContain("if green");
  await ana.keyboard.press("Escape");
  await button(panel(ana), "Review").click();
  const review = ana.getByRole("dialog", { name: "Your change to ENG-1 was not saved" });
  await expect(review.getByRole("radio", { name: /^Yours.*morning at nine$/ })).toBeVisible();
  await expect(review.getByRole("radio", { name: /^Theirs.*morning if green$/ })).toBeVisible();
  await expect(button(review, "Save description")).toBeDisabled();
  await review.getByRole("radio", { name: "Both" }).check();
  await audit(ana, review);
  await ana.setViewportSize({ width: 1440, height: 900 });
  await button(review, "Save description").click();
  await expect
    .poll(saved)
    .toBe(
      "Ship on Monday morning if green\n\nShip on Monday morning at nine\n\nTell the team first",
    );
  await expect(panel(ben)).toContainText("at nine");
  await expect(connection(ana)).toHaveText("");
});

test("dragging and the palette work after their code failed to arrive", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(UNANSWERED);
  await workspace.addTask("Heavy");
  await ana.goto(workspace.boardPath);
  await expect(cards(ana, "Todo")).toHaveText(["Heavy"]);
  await ana.route("**/_next/static/**", (route) => route.abort());
  await ana.mouse.click(900, 700);
  await ana.keyboard.press("Shift");
  // The outage outlasts the bundler's own second try.
  await ana.waitForTimeout(3000);
  await ana.unrouteAll({ behavior: "wait" });

  await expect
    .poll(async () => {
      await ana.mouse.move(800, 600);
      await ana.mouse.move(900, 700);
      return column(ana, "Todo").locator("[draggable=true]").count();
    })
    .toBe(1);
  await drag(link(ana, "Heavy"), column(ana, "Done"));
  await expect(cards(ana, "Done")).toHaveText(["Heavy"]);
  await ana.keyboard.press("ControlOrMeta+k");
  await expect(ana.getByRole("dialog").getByRole("combobox")).toBeFocused();
});

test("a card that cannot be dragged after an upgrade offers a reload", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(answered(404));
  await workspace.addTask("Heavy");
  await ana.goto(workspace.boardPath);
  await expect(cards(ana, "Todo")).toHaveText(["Heavy"]);
  await ana.route("**/_next/static/**", (route) => route.fulfill({ status: 404 }));
  await link(ana, "Heavy").hover();
  await ana.mouse.down();
  await column(ana, "Done").hover();
  await ana.mouse.up();
  await expect(toasts(ana).getByRole("alert")).toContainText(["It may have been upgraded."]);

  await ana.unrouteAll({ behavior: "wait" });
  await Promise.all([ana.waitForEvent("load"), button(toasts(ana), "Reload").click()]);
  await drag(link(ana, "Heavy"), column(ana, "Done"));
  await expect(cards(ana, "Done")).toHaveText(["Heavy"]);
});
