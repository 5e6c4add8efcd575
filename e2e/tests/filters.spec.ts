import { expect, type Page } from "@playwright/test";
import { SavedView } from "@taskloom/shared";
import { audit } from "../support/audit.ts";
import { answered, test } from "../support/fixtures.ts";
import { button, cards, field, taskList, toasts } from "../support/screen.ts";
import type { Workspace } from "../support/workspace.ts";

const SIZES = ["Small", "Large"].map((label) => ({ value: label.toLowerCase(), label }));

async function seed({ api, addTask }: Workspace) {
  const fields = "/projects/ENG/fields";
  await api("POST", fields, { key: "points", name: "Points", type: "number" });
  await api("POST", fields, { key: "size", name: "Size", type: "select", options: SIZES });
  await addTask("Damson", { priority: "low" });
  await addTask("Carrot", { priority: "high", fields: { points: 13, size: "large" } });
  await addTask("Banana", { priority: "urgent", fields: { points: 2, size: "small" } });
  await addTask("Apple", { labels: ["fruit"], fields: { points: 8, size: "large" } });
}

const chips = (page: Page) => page.getByRole("list", { name: "Filters" });
const box = (page: Page) => page.getByRole("combobox", { name: "Filter text" });
const option = (page: Page, name: string) => page.getByRole("option", { name, exact: true });
const savedViews = (page: Page) => page.getByRole("list", { name: "Views" }).getByRole("link");
const inUrl = (page: Page) => expect.poll(() => new URL(page.url()).searchParams.get("q"));

async function addChip(page: Page, name: string) {
  await button(page, "Filter").click();
  await option(page, name).click();
}

async function viewAction(page: Page, name: string) {
  await button(page, "View actions").click();
  await page.getByRole("menuitem", { name }).click();
}

async function name(page: Page, text: string, { shared } = { shared: false }) {
  const dialog = page.getByRole("dialog");
  await field(dialog, "Name").fill(text);
  if (shared) await field(dialog, "Share with the team").check();
  await button(dialog, "Save").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(text);
}

test("chips, text and the address are one filter, and Back undoes a step", async ({
  ana,
  workspace,
}) => {
  await seed(workspace);
  await ana.goto(workspace.boardPath);
  const todo = cards(ana, "Todo");

  await addChip(ana, "Size");
  await option(ana, "Large").click();
  await ana.keyboard.press("Escape");
  await expect(todo).toHaveText(["Apple", "Carrot"]);
  await button(chips(ana), "Size: is").click();
  await ana.getByRole("menuitemradio", { name: "is not" }).click();
  await expect(todo).toHaveText(["Banana", "Damson"]);
  await inUrl(ana).toBe("-fields.size:large");

  await button(ana, "Edit as text").click();
  await expect(box(ana)).toHaveValue("-fields.size:large");
  await ana.keyboard.type(" prio");
  await ana.keyboard.press("Tab");
  await ana.keyboard.type("ur");
  await expect(option(ana, "urgent Urgent")).toBeVisible();
  await audit(ana, box(ana));
  await ana.keyboard.press("Enter");
  await expect(todo).toHaveText(["Banana"]);
  await inUrl(ana).toBe("-fields.size:large priority:urgent");
  await ana.goBack();
  await expect(box(ana)).toHaveValue("-fields.size:large");
  await expect(todo).toHaveText(["Banana", "Damson"]);

  await box(ana).fill("fields.points>3 (apple or priority:urgent)");
  await ana.keyboard.press("Enter");
  await ana.keyboard.press("Escape");
  await expect(todo).toHaveText(["Apple"]);
  await button(chips(ana), "Remove filter: Advanced").click();
  await button(chips(ana), "3").click();
  await ana.getByRole("combobox", { name: "Points" }).fill("10");
  await ana.keyboard.press("Enter");
  await inUrl(ana).toBe("fields.points>10");
  await ana.reload();
  await expect(todo).toHaveText(["Carrot"]);
  await audit(ana, chips(ana));
});

test("a mistake is pointed at and fixed in one click, while the last filter stays", async ({
  ana,
  workspace,
}) => {
  await seed(workspace);
  await ana.goto(`${workspace.boardPath}?q=fields.size:large`);
  await expect(cards(ana, "Todo")).toHaveText(["Apple", "Carrot"]);
  await ana.keyboard.press("Shift+F");
  await box(ana).fill("fields.size:large priorty:high");
  await ana.keyboard.press("Enter");
  await expect(box(ana)).toHaveAttribute("aria-invalid", "true");
  await expect(ana.locator("mark")).toHaveText("priorty");
  await expect(cards(ana, "Todo")).toHaveText(["Apple", "Carrot"]);
  await audit(ana, box(ana));

  await button(ana, "Use priority").click();
  await expect(box(ana)).toHaveValue("fields.size:large priority:high");
  await expect(cards(ana, "Todo")).toHaveText(["Carrot"]);
});

test("tasks enter and leave a filtered view live, and a new one starts inside it", async ({
  ana,
  workspace,
}) => {
  await seed(workspace);
  const { api } = workspace;
  const todo = cards(ana, "Todo");
  await ana.goto(`${workspace.boardPath}?q=fields.size:small or needle`);
  await expect(todo).toHaveText(["Banana"]);
  await api("PATCH", "/tasks/ENG-4", { fields: { size: "small" } });
  await api("PATCH", "/tasks/ENG-3", { fields: { size: null } });
  await expect(todo).toHaveText(["Apple"]);
  await api("POST", "/tasks/ENG-1/comments", { body: "Found the needle" });
  await expect(todo).toHaveText(["Apple", "Damson"]);
  await expect(button(ana, "2 open")).toBeVisible();

  await ana.goto(`${workspace.boardPath}?q=fields.size:small priority:low`);
  await button(ana, "New task in Todo").click();
  await field(ana.getByRole("dialog"), "Title").fill("Elder");
  await button(ana, "Create task").click();
  await expect(todo).toHaveText(["Elder"]);
});

test.describe("far from UTC", () => {
  test.use({ timezoneId: "Pacific/Kiritimati" });

  test("a date preset is relative, and is asked in the reader's time zone", async ({
    ana,
    workspace,
  }) => {
    await ana.goto(workspace.boardPath);
    await addChip(ana, "Due date");
    await audit(ana, option(ana, "Within 7 days"));
    const request = ana.waitForRequest((each) => each.url().includes("tasks.list"));
    await option(ana, "Within 7 days").click();
    await inUrl(ana).toBe("due<=today+7d");
    const sent = await request;
    expect(decodeURIComponent(sent.url()) + (sent.postData() ?? "")).toContain(
      "Pacific/Kiritimati",
    );
  });
});

test("a list is grouped and sorted by custom fields, and edits one in its column", async ({
  ana,
  workspace,
}) => {
  await seed(workspace);
  await ana.goto(`${workspace.boardPath}?layout=list`);
  const titles = taskList(ana).getByRole("link");
  const groups = taskList(ana).getByRole("heading");

  await button(ana, "Display").click();
  await field(ana, "Group by").selectOption("Size");
  await field(ana, "Sort by").selectOption("Points");
  await button(ana.getByRole("dialog"), "Points").click();
  await audit(ana, ana.getByRole("dialog"));
  await ana.keyboard.press("Escape");
  await expect(groups).toHaveText(["Small 1", "Large 2", "No value 1"]);
  await expect(titles).toHaveText(["Banana", "Apple", "Carrot", "Damson"]);

  await button(ana.getByRole("group", { name: "Columns" }), /^Points/).click();
  await expect(titles).toHaveText(["Banana", "Carrot", "Apple", "Damson"]);
  await button(taskList(ana), /^Points: *8$/).click();
  await field(ana.getByRole("dialog"), "Points").fill("21");
  await ana.keyboard.press("Enter");
  await expect(titles).toHaveText(["Banana", "Apple", "Carrot", "Damson"]);

  await ana.goto(`${workspace.boardPath}?layout=list&group=fields.points`);
  await expect(groups).toHaveText(["2 1", "13 1", "21 1", "No value 1"]);
});

test("a view is saved for oneself or the team, then updated, renamed and deleted", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  await seed(workspace);
  const vic = await openBrowser(await workspace.addMember("Vic", "viewer"));
  await vic.goto(workspace.boardPath);
  await ana.goto(`${workspace.boardPath}?q=priority>=high`);
  await button(ana, "Save view").click();
  await audit(ana, ana.getByRole("dialog"));
  await name(ana, "Mine");
  await viewAction(ana, "Save as new view");
  await name(ana, "Ours", { shared: true });
  await expect(savedViews(ana)).toHaveText(["Mine", "Ours"]);
  await expect(savedViews(vic)).toHaveText(["Ours"]);
  await savedViews(vic).click();
  await expect(cards(vic, "Todo")).toHaveText(["Banana", "Carrot"]);

  await button(vic, "Remove filter: Priority").click();
  await expect(cards(vic, "Todo")).toHaveCount(4);
  await expect(button(vic, "Update view")).toBeHidden();
  await button(vic, "Reset").click();
  await button(vic, "View actions").click();
  await expect(vic.getByRole("menuitem")).toHaveText(["Save as new view"]);
  await vic.keyboard.press("Escape");

  await button(chips(ana), "High").click();
  await option(ana, "Urgent").click();
  await audit(ana, button(ana, "Update view"));
  await button(ana, "Update view").click();
  await expect(cards(vic, "Todo")).toHaveText(["Banana"]);
  await inUrl(ana).toBeNull();

  await viewAction(ana, "Rename or share");
  await name(ana, "Fires");
  await expect(savedViews(vic)).toHaveText(["Fires"]);
  await viewAction(ana, "Delete view");
  await expect(vic.getByText("There is no such view")).toBeVisible();
  await button(toasts(ana), "Undo").click();
  await expect(cards(vic, "Todo")).toHaveText(["Banana"]);
});

test("a saved view says that its field was deleted, and recovers with it", async ({
  ana,
  workspace,
  errors,
}) => {
  // Requests that name the field may be on their way as it goes.
  errors.allow(answered(400));
  await seed(workspace);
  const settings = { q: "priority>=high fields.points>3", layout: "list", sort: "fields.points" };
  const { id } = SavedView.parse(
    await workspace.api("POST", "/views", { name: "Big", project: "ENG", ...settings }),
  );
  await ana.goto(`/${workspace.slug}/views/${id}`);
  const titles = taskList(ana).getByRole("link");
  await expect(titles).toHaveText(["Carrot"]);

  await workspace.api("DELETE", "/projects/ENG/fields/points");
  const notice = ana.getByText("This view uses a field that no longer exists: points");
  await audit(ana, notice);
  await expect(titles).toHaveText(["Banana", "Carrot"]);
  await workspace.api("POST", "/projects/ENG/fields/points/restore", {});
  await expect(notice).toBeHidden();
  await expect(titles).toHaveText(["Carrot"]);
});
