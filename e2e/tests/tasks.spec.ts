import { expect, type Page } from "@playwright/test";
import { addDays, today } from "@taskloom/shared";
import { test } from "../support/fixtures.ts";
import { holdCalls } from "../support/network.ts";
import { button, cards, field, link, panel, taskList } from "../support/screen.ts";

async function chooseAction(page: Page, title: string, action: string) {
  await link(page, title).click();
  await button(panel(page), "Task actions").click();
  await page.getByRole("menuitem", { name: action }).click();
}

test("a task is archived, trashed, restored and deleted for good", async ({ ana, workspace }) => {
  for (const title of ["Gone", "Back", "Shelved"]) await workspace.addTask(title);
  await ana.goto(workspace.boardPath);
  await chooseAction(ana, "Shelved", "Archive");
  await expect(cards(ana, "Todo")).toHaveText(["Back", "Gone"]);
  await chooseAction(ana, "Back", "Delete");
  await chooseAction(ana, "Gone", "Delete");
  await expect(cards(ana, "Todo")).toHaveCount(0);

  await link(ana, "Trash").click();
  const release = await holdCalls(ana, "tasks.restore");
  await button(ana, "Restore ENG-2").click();
  await expect(button(ana, "Restore ENG-2")).toBeHidden();
  await expect(button(ana, "Empty trash")).toBeDisabled();
  release();
  await button(ana, "Empty trash").click();
  await button(ana.getByRole("alertdialog"), "Empty trash").click();
  await expect(ana.getByText("The trash is empty")).toBeVisible();
  expect(await workspace.owner.rest("POST", "/tasks/ENG-1/restore")).toMatchObject({ status: 404 });

  await link(ana, "Engineering").click();
  await expect(cards(ana, "Todo")).toHaveText(["Back"]);
  await button(ana, "Display").click();
  await ana.getByRole("checkbox", { name: "Show archived tasks" }).click();
  await ana.keyboard.press("Escape");
  await link(ana, "Shelved").click();
  await button(panel(ana), "Unarchive").click();
  await expect.poll(() => workspace.getTask("ENG-3")).toMatchObject({ archived: false });
});

test("a list's grouping, sorting and filter survive a reload and Back", async ({
  ana,
  workspace,
}) => {
  await workspace.addTask("Apple", { priority: "low", labels: ["fruit"] });
  await workspace.addTask("Banana", { priority: "high", labels: ["fruit"], status: "done" });
  await workspace.addTask("Carrot", { priority: "high" });
  await workspace.addTask("Damson", { priority: "low", labels: ["fruit"] });
  await ana.goto(workspace.boardPath);
  const titles = taskList(ana).getByRole("link");

  await ana.getByRole("radio", { name: "List" }).click();
  await expect(titles).toHaveText(["Damson", "Carrot", "Apple", "Banana"]);
  await button(ana, "Display").click();
  await field(ana, "Group by").selectOption("Priority");
  await field(ana, "Sort by").selectOption("Title");
  await ana.keyboard.press("Escape");
  await expect(titles).toHaveText(["Banana", "Carrot", "Apple", "Damson"]);

  await button(ana, "Filter").click();
  await ana.getByRole("option", { name: "Label" }).click();
  await ana.getByRole("option", { name: "fruit" }).click();
  await ana.keyboard.press("Escape");
  await expect(titles).toHaveText(["Banana", "Apple", "Damson"]);

  await ana.reload();
  await expect(titles).toHaveText(["Banana", "Apple", "Damson"]);
  await expect(taskList(ana).getByRole("heading")).toHaveText(["High 1", "Low 2"]);
  await link(ana, "Apple").click();
  await expect(panel(ana)).toBeVisible();
  await ana.goBack();
  await expect(panel(ana)).toBeHidden();
  await expect(titles).toHaveText(["Banana", "Apple", "Damson"]);
  await ana.goBack();
  await expect(titles).toHaveText(["Banana", "Carrot", "Apple", "Damson"]);
});

test("properties are set from the keyboard, and My tasks and the counts follow", async ({
  ana,
  workspace,
}) => {
  const task = await workspace.addTask("Mine");
  const due = addDays(today(), -3);
  await ana.goto(`${workspace.boardPath}?task=${task.key}`);
  await expect(button(panel(ana), "Status: Todo")).toBeVisible();

  const choices = { s: "In progress", p: "Urgent", a: "Ana", d: due, l: "fresh" };
  for (const [key, typed] of Object.entries(choices)) {
    await ana.keyboard.press(key);
    await ana.getByRole("combobox").fill(typed);
    await ana.keyboard.press("Enter");
    // The picker of labels stays open for more.
    if (key === "l") await ana.keyboard.press("Escape");
    await expect(ana.getByRole("combobox")).toBeHidden();
  }
  await expect
    .poll(() => workspace.getTask(task.key))
    .toMatchObject({
      status: "in_progress",
      priority: "urgent",
      assignee: workspace.owner.email,
      due,
      labels: ["fresh"],
    });

  await link(ana, "My tasks").click();
  await expect(taskList(ana).getByRole("link")).toHaveText(["Mine"]);
  await expect(button(ana, "1 overdue")).toBeVisible();
  await workspace.api("PATCH", `/tasks/${task.key}`, { assignee: null });
  await expect(ana.getByText("Nothing is assigned to you")).toBeVisible();
});
