import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { answered, test } from "../support/fixtures.ts";
import { cards, column, field, link, panel, toasts } from "../support/screen.ts";

test("a task is split, sized and linked with no mouse, and others see it", async ({
  ana,
  workspace,
  openBrowser,
  errors,
}) => {
  await workspace.addTask("Sign the contract");
  await workspace.addTask("Launch the shop");
  const vic = await openBrowser(await workspace.addMember("Vic", "viewer"));
  await vic.goto(workspace.boardPath);
  await ana.goto(workspace.boardPath);
  const { keyboard } = ana;
  const subtasks = panel(ana).getByRole("region", { name: "Sub-tasks" });

  await link(ana, "Launch the shop").press("Shift+S");
  await keyboard.type("Design\nBuild\n");
  await expect(subtasks.getByRole("link")).toHaveText(["Design", "Build"]);
  await keyboard.press("Escape");
  await keyboard.press("Shift+E");
  await keyboard.type("2.5\n");
  await expect(panel(ana)).toContainText("set the estimate to 2.5");
  await keyboard.type("mbcontract\n");
  await expect(panel(ana)).toContainText("marked this as blocked by ENG-1");
  await link(subtasks, "Design").press("s");
  await keyboard.type("done\n");

  const todo = column(vic, "Todo");
  await expect(todo.getByRole("img", { name: "1 of 2 sub-tasks done" })).toBeVisible();
  await expect(todo.getByRole("img", { name: "Estimate: 2.5 points" })).toBeVisible();
  await expect(todo.getByText("Blocked")).toBeVisible();
  await audit(ana, subtasks);

  errors.allow(answered(409));
  await panel(ana).press("Shift+P");
  await keyboard.type("Build\n");
  await expect(toasts(ana)).toContainText("ENG-2 → ENG-4 → ENG-2");
  await expect(panel(ana).getByRole("navigation", { name: "Parent" })).toBeHidden();

  await workspace.api("PATCH", "/tasks/ENG-1", { status: "done" });
  await expect(todo.getByText("Blocked")).toBeHidden();
});

test("a moved task changes boards in every browser, and its old link still works", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  await workspace.api("POST", "/projects", { key: "OPS", name: "Operations" });
  const site = { key: "site", name: "Site", type: "text", required: true };
  await workspace.api("POST", "/projects/OPS/fields", site);
  await workspace.addTask("Replace the disks", { description: "All four." });
  await workspace.addTask("Order them", { parent: "ENG-1" });
  const ben = await openBrowser(await workspace.addMember("Ben", "editor"));
  await ben.goto(`/${workspace.slug}/projects/OPS`);
  await ana.goto(workspace.boardPath);

  await link(ana, "Replace the disks").press("Shift+M");
  await ana.keyboard.type("oper\n");
  const dialog = ana.getByRole("dialog", { name: "Move ENG-1 to Operations" });
  await expect(field(dialog, "Site")).toBeFocused();
  await ana.keyboard.press("Enter");
  await expect(dialog).toContainText("This is required.");
  await audit(ana, dialog);
  await field(dialog, "Site").fill("Lisbon");
  await ana.keyboard.press("Enter");

  await expect(cards(ana, "Todo")).toHaveCount(0);
  await expect(cards(ben, "Todo")).toHaveText(["Order them", "Replace the disks"]);
  await ben.goto(`${workspace.boardPath}?task=ENG-1`);
  await expect(panel(ben)).toHaveAccessibleName("Task OPS-1");
  await expect(panel(ben)).toContainText("ENG-1 became OPS-1");
  await workspace.api("PATCH", "/tasks/ENG-1", { description: "Only two." });
  await expect(panel(ben).getByText("Only two.", { exact: true })).toBeVisible();
});
