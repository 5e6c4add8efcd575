import { expect, type BrowserContext, type Page } from "@playwright/test";
import { answered, test, UNANSWERED } from "../support/fixtures.ts";
import { startRelay } from "../support/network.ts";
import { button, cards, comment, connection, createTask, link, panel } from "../support/screen.ts";

test("a dropped stream resumes with nothing missed", async ({ ana, server, workspace, errors }) => {
  errors.allow(UNANSWERED);
  using relay = await startRelay(server.url);
  const [moved, deleted] = [await workspace.addTask("Moved"), await workspace.addTask("Deleted")];
  await ana.goto(`${relay.url}${workspace.boardPath}?task=${moved.key}`);
  await workspace.api("POST", `/tasks/${moved.key}/comments`, { body: "Before" });
  await expect(panel(ana).getByRole("article")).toContainText(["Before"]);
  await expect(cards(ana, "Todo")).toHaveText(["Deleted", "Moved"]);

  relay.cut();
  await expect(connection(ana)).toHaveText("Reconnecting…");
  await workspace.addTask("Made");
  await workspace.api("PATCH", `/tasks/${moved.key}`, { status: "backlog" });
  await workspace.api("POST", `/tasks/${moved.key}/comments`, { body: "Meanwhile" });
  await workspace.api("DELETE", `/tasks/${deleted.key}`);
  await comment(ana, "Unplugged");
  await expect(cards(ana, "Todo")).toHaveText(["Deleted", "Moved"]);

  relay.mend();
  await expect(connection(ana)).toHaveText("");
  await expect(cards(ana, "Todo")).toHaveText(["Made"]);
  await expect(cards(ana, "Backlog")).toHaveText(["Moved"]);
  await expect(panel(ana).getByRole("article")).toContainText(["Before", "Meanwhile", "Unplugged"]);
  await expect(panel(ana).getByRole("article")).toHaveCount(3);
});

test("an open page rides out a restart, and everything is still there", async ({
  ana,
  server,
  workspace,
  errors,
}) => {
  errors.allow(UNANSWERED);
  errors.allow(answered(503));
  await ana.goto(workspace.boardPath);
  await createTask(ana, "Before");
  await link(ana, "Before").click();
  await comment(ana, "Kept");
  await expect
    .poll(async () => (await workspace.owner.rest("GET", "/tasks/ENG-1/comments")).body)
    .toMatchObject({ items: [{ body: "Kept" }] });

  await server.stop();
  await expect(connection(ana)).toHaveText("Reconnecting…");
  await createTask(ana, "During");
  await expect(connection(ana)).toContainText("1 edit not sent yet");
  // A link waits for the server, and does not take the page and its unsent edit away.
  await link(ana, "My tasks").click();
  await server.start();
  await workspace.addTask("After");
  await expect(ana.getByRole("heading", { name: "My tasks" })).toBeVisible();
  await ana.goBack();

  await expect(connection(ana)).toHaveText("");
  await expect(cards(ana, "Todo")).toHaveText(["After", "During", "Before"]);
  await ana.reload();
  await expect(cards(ana, "Todo")).toHaveText(["After", "During", "Before"]);
  await expect(panel(ana).getByRole("article")).toContainText(["Kept"]);
});

/** Counts the streams that the pages of `context` hold open. */
async function countStreams(context: BrowserContext) {
  await context.addInitScript(() => {
    const sources: EventSource[] = [];
    Object.assign(globalThis, {
      openStreams: () => sources.filter(({ readyState }) => readyState === EventSource.OPEN).length,
      EventSource: class extends EventSource {
        constructor(...args: ConstructorParameters<typeof EventSource>) {
          super(...args);
          sources.push(this);
        }
      },
    });
  });
  return (pages: Page[]) =>
    Promise.all(pages.map((page) => page.evaluate<number>("openStreams()")));
}

/** Playwright shows every page at once, so what a change of tab does has to be acted out. */
function setVisibility(page: Page, value: DocumentVisibilityState) {
  return page.evaluate((state) => {
    Object.defineProperty(document, "visibilityState", { value: state, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, value);
}

test("eight tabs share one stream, and pass it on when its tab closes", async ({
  ana,
  context,
  workspace,
}) => {
  const streamsOf = await countStreams(context);
  await workspace.addTask("First");
  const tabs = [ana];
  while (tabs.length < 8) tabs.push(await context.newPage());
  for (const tab of tabs) {
    await tab.goto(workspace.boardPath);
    await expect(cards(tab, "Todo")).toHaveText(["First"]);
  }
  await createTask(ana, "Second");
  for (const tab of tabs) await expect(cards(tab, "Todo")).toHaveText(["Second", "First"]);
  await expect.poll(() => streamsOf(tabs)).toEqual([0, 0, 0, 0, 0, 0, 0, 1]);

  await tabs.pop()?.close();
  await workspace.addTask("Third");
  for (const tab of tabs) await expect(button(tab, "3 open")).toBeVisible();
  for (const tab of tabs) await expect(cards(tab, "Todo")).toHaveText(["Third", "Second", "First"]);
  expect((await streamsOf(tabs)).filter((count) => count > 0)).toEqual([1]);
});

test("with no Web Locks a hidden tab lets go of its stream, and catches up when shown", async ({
  ana,
  context,
  workspace,
}) => {
  const streamsOf = await countStreams(context);
  await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "locks"));
  await ana.goto(workspace.boardPath);
  await expect.poll(() => streamsOf([ana])).toEqual([1]);

  await setVisibility(ana, "hidden");
  await expect.poll(() => streamsOf([ana])).toEqual([0]);
  await workspace.addTask("Meanwhile");
  await setVisibility(ana, "visible");
  await expect(cards(ana, "Todo")).toHaveText(["Meanwhile"]);
});
