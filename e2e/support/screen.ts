import { expect, type Locator, type Page } from "@playwright/test";

type Scope = Page | Locator;

export const button = (scope: Scope, name: string | RegExp) =>
  scope.getByRole("button", { name, exact: true });

export const link = (scope: Scope, name: string) => scope.getByRole("link", { name, exact: true });

export const field = (scope: Scope, name: string) => scope.getByLabel(name, { exact: true });

export const column = (page: Page, name: string) =>
  page.getByRole("region", { name: "Board" }).getByRole("region", { name, exact: true });

/** The titles of a column's cards, from the top. */
export const cards = (page: Page, status: string) => column(page, status).getByRole("link");

export const taskList = (page: Page) => page.getByRole("list", { name: "Tasks" });

export const panel = (page: Page) => page.getByRole("dialog", { name: /^Task( |$)/ });

export const toasts = (page: Page) => page.getByRole("region", { name: "Notifications" });

export const connection = (page: Page) => page.getByRole("status", { name: "Connection" });

/** Chooses "Sign out" in the account menu of the member with this name. */
export async function askToSignOut(page: Page, { name }: { name: string }) {
  await button(page, `${name}: account`).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
}

/** Makes a task in the quick-create dialog. */
export async function createTask(page: Page, title: string) {
  await button(page.getByRole("navigation", { name: "Workspace" }), "New task").click();
  const dialog = page.getByRole("dialog", { name: "New task" });
  await field(dialog, "Title").fill(title);
  await button(dialog, "Create task").click();
  await expect(dialog).toBeHidden();
}

/** Gives the open task another title. */
export async function rename(page: Page, title: string) {
  await field(panel(page), "Title").fill(title);
  await field(panel(page), "Title").press("Enter");
}

/** Comments on the open task. */
export async function comment(page: Page, body: string) {
  await panel(page).getByRole("textbox", { name: "Comment" }).fill(body);
  await button(panel(page), "Comment").click();
}

/** Drags with the mouse to just inside the top of `target`, in steps, as a hand does. */
export async function drag(card: Locator, target: Locator) {
  const { mouse } = card.page();
  await card.hover();
  // The code for dragging is fetched when a pointer first moves.
  await card.locator("xpath=ancestor-or-self::*[@draggable='true']").first().waitFor();
  const box = await target.boundingBox();
  if (!box) throw new Error("The target of a drag must be on screen");
  await mouse.down();
  await mouse.move(box.x + box.width / 2, box.y + 4, { steps: 8 });
  await card.page().locator("[data-drop-indicator]").waitFor({ state: "attached" });
  await mouse.move(box.x + box.width / 2, box.y + 2);
  await mouse.up();
}
