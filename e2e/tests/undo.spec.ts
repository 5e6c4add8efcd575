import { expect } from "@playwright/test";
import { test } from "../support/fixtures.ts";
import { button, cards, field, link, panel, rename, toasts } from "../support/screen.ts";

test("changes are undone and redone from the keyboard and a toast, but not over someone else's", async ({
  ana,
  workspace,
}) => {
  const { keyboard } = ana;
  const ben = await workspace.addMember("Ben", "editor");
  for (const title of ["C", "B", "A"]) await workspace.addTask(title);
  const stored = (key: string) =>
    expect.poll(async () => (await ben.rest("GET", `/tasks/${key}`)).body);
  await ana.goto(workspace.boardPath);
  await link(ana, "A").focus();

  await test.step("a bulk edit goes back in one step, but for the task that Ben changed", async () => {
    await keyboard.press("Control+a");
    await keyboard.type("sdone\n");
    await stored("ENG-2").toMatchObject({ status: "done" });
    await ben.rest("PATCH", "/tasks/ENG-2", { status: "in_progress" });
    await button(toasts(ana), "Undo").click();
    await expect(toasts(ana).getByRole("alert")).toContainText("Ben has changed ENG-2 since.");
    await expect(toasts(ana).getByRole("status").filter({ hasText: "Undid" })).toContainText(
      "Undid your change to 2 tasks",
    );
    await expect(cards(ana, "Todo")).toHaveText(["A", "C"]);
    await expect(cards(ana, "In progress")).toHaveText(["B"]);
    await keyboard.press("Control+Shift+z");
    await expect(cards(ana, "Done")).toHaveText(["A", "C"]);
    await keyboard.press("Escape");
  });

  await test.step("an edit that has not been sent is undone at once", async () => {
    const held = Promise.withResolvers();
    await ana.route("**/tasks.delete", (route) => held.promise.then(() => route.continue()));
    await link(ana, "B").focus();
    await keyboard.press("Control+Backspace");
    await expect(link(ana, "B")).toBeHidden();
    await keyboard.press("Control+z");
    await expect(link(ana, "B")).toBeVisible();
    held.resolve(undefined);
    await stored("ENG-2").toMatchObject({ version: 5, trashedAt: null });
  });

  await test.step("in a text box the key is the box's own", async () => {
    await link(ana, "B").click();
    await rename(ana, "Renamed");
    const title = field(panel(ana), "Title");
    await title.press("x");
    await title.press("Control+z");
    await expect(title).toHaveValue("Renamed");
    await title.press("Control+k");
    const palette = ana.getByRole("dialog", { name: "Command palette" });
    await expect(palette.getByRole("option", { name: /^Undo/ })).toBeVisible();
    await keyboard.press("Escape");
    await expect(title).toBeFocused();
    await title.blur();
    await keyboard.press("Control+z");
    await expect(title).toHaveValue("B");
    await stored("ENG-2").toMatchObject({ version: 7, title: "B" });
  });
});
