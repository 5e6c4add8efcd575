import { expect, type Page } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test, UNANSWERED } from "../support/fixtures.ts";
import { holdCalls } from "../support/network.ts";
import { button, cards, field, panel } from "../support/screen.ts";

const dialog = (page: Page) => page.getByRole("dialog", { name: "Search" });
const box = (page: Page) => page.getByRole("combobox", { name: "Search tasks" });
const hits = (page: Page) => dialog(page).getByRole("option");

test("search ignores case and accents, in any script and any project", async ({
  ana,
  workspace,
}) => {
  await workspace.api("POST", "/projects", { key: "OPS", name: "Operations" });
  await workspace.addTask("Änderung am Formular", { project: "OPS" });
  for (const title of [
    "修复登录页面",
    "Fix <b>authentication</b>",
    "100% done",
    "1000 done",
    "a_b",
    "axb",
  ]) {
    await workspace.addTask(title);
  }
  await ana.goto(workspace.boardPath);
  await button(ana, "Search").click();
  await audit(ana, dialog(ana).getByText("Search every project"));

  for (const [typed, title, match] of [
    ["änderung", "Änderung am Formular", "Änderung"],
    ["登录", "修复登录页面", "登录"],
    ["anderung", "Änderung am Formular", "Änderung"],
    ["auth", "Fix <b>authentication</b>", "auth"],
    ["100%", "100% done", "100%"],
    ["a_b", "a_b", "a_b"],
  ] as const) {
    await box(ana).fill(typed);
    await expect(hits(ana).locator("mark")).toHaveText([match]);
    await expect(hits(ana)).toContainText([title]);
  }
  await box(ana).fill("zebra");
  await expect(dialog(ana).getByText("Nothing matches “zebra”")).toBeVisible();
});

test("the keyboard alone finds a task by a comment and opens it", async ({ ana, workspace }) => {
  await workspace.addTask("Renew the certificate");
  const { key } = await workspace.addTask("Outage on Monday");
  await workspace.api("POST", `/tasks/${key}/comments`, { body: "The certificate had expired" });
  await ana.goto(workspace.boardPath);
  await expect(cards(ana, "Todo")).toHaveCount(2);

  await ana.keyboard.press("/");
  await expect(box(ana)).toBeFocused();
  await ana.keyboard.type("certif");
  await expect(hits(ana)).toContainText(["Renew the certificate", "The certificate had expired"]);
  await audit(ana, hits(ana).first());
  await ana.keyboard.press("ArrowDown");
  await ana.keyboard.press("Enter");
  await expect(field(panel(ana), "Title")).toHaveValue("Outage on Monday");
  await expect(dialog(ana)).toBeHidden();
});

test("Enter waits for the answer to what was typed, and a failure can be retried", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(UNANSWERED);
  await workspace.addTask("Apple");
  await workspace.addTask("Banana");
  await ana.goto(workspace.boardPath);
  await button(ana, "Search").click();

  await ana.route("**/api/trpc/tasks.search*", (route) => route.abort());
  await box(ana).fill("apple");
  await expect(dialog(ana).getByRole("alert")).toContainText("The search did not work");
  await ana.unrouteAll();
  await button(dialog(ana), "Try again").click();
  await expect(hits(ana)).toContainText(["Apple"]);

  const release = await holdCalls(ana, "tasks.search");
  await box(ana).fill("ENG-2");
  await ana.keyboard.press("Enter");
  release();
  await expect(field(panel(ana), "Title")).toHaveValue("Banana");
});

test("an input method's Enter opens nothing", async ({ ana, workspace }) => {
  await workspace.addTask("修复登录页面");
  await ana.goto(workspace.boardPath);
  await button(ana, "Search").click();
  await box(ana).fill("修复");
  await expect(hits(ana)).toHaveCount(1);

  const ime = await ana.context().newCDPSession(ana);
  await ime.send("Input.imeSetComposition", { text: "denglu", selectionStart: 6, selectionEnd: 6 });
  await ime.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  await ime.send("Input.insertText", { text: "登录" });
  await expect(hits(ana).locator("mark")).toHaveText(["修复登录"]);
  await expect(panel(ana)).toBeHidden();
});

test("a search that is cut short says so", async ({ ana, workspace }) => {
  await Promise.all(Array.from({ length: 21 }, (_, n) => workspace.addTask(`Login x${n}`)));
  await ana.goto(workspace.boardPath);
  await button(ana, "Search").click();
  await box(ana).fill("login");
  await expect(dialog(ana).getByText("The best 20. Add a word to narrow them.")).toBeVisible();
  await box(ana).fill("login x20");
  await expect(dialog(ana).getByText("1 result", { exact: true })).toBeVisible();
});
