import { expect, type Locator } from "@playwright/test";
import { answered, test, UNANSWERED } from "../support/fixtures.ts";
import { holdCalls } from "../support/network.ts";
import {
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

/** Notes each column that a card is in from now on, after every change to the page. */
async function trackColumns(card: Locator) {
  const places = await card.evaluateHandle((element) => {
    const seen = new Set<string>();
    const note = () => {
      const links = [...document.querySelectorAll("main a")];
      const copies = links.filter(({ textContent }) => textContent === element.textContent);
      seen.add(copies.map((copy) => copy.closest("section")?.ariaLabel).join(" and "));
    };
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
    note();
    return seen;
  });
  return () => places.evaluate((seen) => [...seen]);
}

test("edits show at once and a dragged card stays put while the server is slow", async ({
  ana,
  workspace,
}) => {
  const task = await workspace.addTask("Dragged");
  await ana.goto(workspace.boardPath);
  const release = await holdCalls(ana, "tasks.update");

  await drag(link(ana, "Dragged"), column(ana, "In progress"));
  await expect(cards(ana, "In progress")).toHaveText(["Dragged"]);
  const places = await trackColumns(link(ana, "Dragged"));
  await createTask(ana, "Made here");
  await link(ana, "Made here").click();
  await rename(ana, "Renamed here");
  await comment(ana, "Said here");
  await expect(cards(ana, "Todo")).toHaveText(["Renamed here"]);
  await expect(panel(ana).getByRole("article")).toContainText("Said here");
  await expect(connection(ana)).toHaveText("4 edits not sent yet");

  // This event carries the task's row, with its old status.
  await workspace.api("PATCH", `/tasks/${task.key}`, { priority: "urgent" });
  await expect(button(column(ana, "In progress"), "Priority: Urgent")).toBeVisible();
  expect(await workspace.getTask(task.key)).toMatchObject({ status: "todo" });

  release();
  await expect(connection(ana)).toHaveText("");
  await expect(panel(ana)).toHaveAccessibleName("Task ENG-2");
  await expect(panel(ana).getByRole("article")).toContainText(["Said here"]);
  expect(await places()).toEqual(["In progress"]);
  expect(await workspace.getTask(task.key)).toMatchObject({ status: "in_progress" });
  expect(await workspace.getTask("ENG-2")).toMatchObject({ title: "Renamed here" });
});

test("an edit whose answer is lost is sent again, and applies once", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(UNANSWERED);
  const task = await workspace.addTask("Discussed");
  // With no stream there is no echo, so only an answer can confirm the comment.
  await ana.route("**/api/trpc/events.stream*", (route) => route.abort());
  await ana.route(
    "**/api/trpc/comments.add",
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await ana.goto(`${workspace.boardPath}?task=${task.key}`);
  const repeated = ana.waitForResponse("**/api/trpc/comments.add");
  await comment(ana, "Only once");
  expect((await repeated).status()).toBe(200);
  await expect(panel(ana).getByRole("article")).toContainText(["Only once"]);
  expect(await workspace.api("GET", `/tasks/${task.key}/comments`)).toMatchObject({
    items: [{ body: "Only once" }],
  });
});

test("a refused edit drops out, says why, and keeps its text to be put right", async ({
  ana,
  context,
  workspace,
  errors,
}) => {
  errors.allow(answered(404));
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const task = await workspace.addTask("Doomed");
  await ana.goto(`${workspace.boardPath}?task=${task.key}`);
  const release = await holdCalls(ana, "tasks.update");
  await rename(ana, "Typed with care");
  await expect(cards(ana, "Todo")).toHaveText(["Typed with care"]);

  await workspace.api("DELETE", `/tasks/${task.key}`);
  release();
  const refusal = toasts(ana).getByRole("alert");
  await expect(refusal).toContainText("Your change to ENG-1 was not saved");
  await expect(refusal).toContainText("ENG-1 is in the trash.");
  await expect(panel(ana).getByRole("heading", { name: "Doomed" })).toBeVisible();

  await button(refusal, "Dismiss").click();
  await ana.reload();
  await button(connection(ana), "Your change to ENG-1 was not saved").click();
  const review = ana.getByRole("dialog", { name: "Your change to ENG-1 was not saved" });
  await expect(review).toContainText("ENG-1 is in the trash.");
  await button(review, "Copy my text").click();
  await expect
    .poll(() => ana.evaluate(() => navigator.clipboard.readText()))
    .toBe("Typed with care");
  await field(review, "Title").fill("Typed with more care");
  await button(review, "Restore task and send").click();
  await expect
    .poll(async () => (await workspace.owner.rest("GET", `/tasks/${task.key}`)).body)
    .toMatchObject({ version: 4 });
  await expect(cards(ana, "Todo")).toHaveText(["Typed with more care"]);
  await expect(connection(ana)).toHaveText("");
});

test("edits that cannot be stored warn before the page is left, and are still sent", async ({
  ana,
  workspace,
}) => {
  await ana.goto(workspace.boardPath);
  await expect(column(ana, "Todo")).toBeVisible();
  await ana.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {
        // The next is half as large.
      }
    }
  });
  const release = await holdCalls(ana, "tasks.create");
  await createTask(ana, "First");
  await createTask(ana, "Second");

  await expect(connection(ana)).toContainText("Keep this tab open until your edits are sent.");
  const warned = ana.waitForEvent("dialog");
  await ana.close({ runBeforeUnload: true });
  const warning = await warned;
  expect(warning.type()).toBe("beforeunload");
  await warning.dismiss();

  await button(ana, /switch workspace/).click();
  await ana.getByRole("menuitem", { name: "New workspace" }).click();
  await expect(ana.getByRole("heading", { name: "Create a workspace" })).toBeVisible();
  release();
  await expect
    .poll(() => workspace.api("GET", "/tasks"))
    .toMatchObject({ items: [{ title: "First" }, { title: "Second" }] });
});
