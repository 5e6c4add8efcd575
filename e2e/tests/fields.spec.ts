import { expect, type Locator, type Page } from "@playwright/test";
import { LIMITS } from "@taskloom/shared";
import { CASE_FIELDS, goodValues } from "@taskloom/shared/testing";
import { audit } from "../support/audit.ts";
import { checkFieldCases } from "../support/field-cases.ts";
import { answered, test } from "../support/fixtures.ts";
import { holdCalls } from "../support/network.ts";
import { button, cards, column, drag, field, link, panel, toasts } from "../support/screen.ts";
import type { Workspace } from "../support/workspace.ts";

const RESOLUTION = {
  key: "resolution",
  name: "Resolution",
  type: "select",
  requiredIn: ["done"],
  options: [
    { value: "fixed", label: "Fixed" },
    { value: "duplicate", label: "Duplicate" },
  ],
};
const POINTS = { key: "points", name: "Points", type: "number" };

async function addFields({ api }: Workspace, ...fields: object[]) {
  for (const each of fields) await api("POST", "/projects/ENG/fields", each);
}

/** What the server holds for a task's fields, once the outbox has delivered. */
const stored = ({ getTask }: Workspace, key: string) =>
  expect.poll(async () => (await getTask(key)).fields);

async function openCreateForm(page: Page, { boardPath }: Workspace) {
  await page.goto(boardPath);
  await button(page.getByRole("navigation", { name: "Workspace" }), "New task").click();
  return page.getByRole("dialog", { name: "New task" });
}

async function pick(control: Locator, name: string) {
  await control.click();
  await control.page().getByRole("option", { name, exact: true }).click();
}

test("the task form gives the shared table's verdicts and messages", async ({ ana, workspace }) => {
  test.slow();
  await addFields(workspace, ...CASE_FIELDS);
  const dialog = await openCreateForm(ana, workspace);
  await field(dialog, "Create more").check();
  let made = 0;

  await checkFieldCases(dialog, {
    async submit() {
      await field(dialog, "Title").fill("A case");
      await button(dialog, "Create task").click();
    },
    async readBack() {
      const key = `ENG-${++made}`;
      await expect(ana.getByText(`${key} created`)).toBeVisible();
      return (await workspace.getTask(key)).fields;
    },
  });

  await button(dialog, "Create task").click();
  await expect(dialog.getByRole("alert")).toHaveCount(CASE_FIELDS.length + 1);
  await expect(field(dialog, "Title")).toBeFocused();
  await audit(ana, dialog);
});

test("a required field that an admin adds appears in an open form and is enforced", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  const bo = await openBrowser(await workspace.addMember("Bo", "editor"));
  const dialog = await openCreateForm(bo, workspace);
  await field(dialog, "Title").fill("Typed before the change");

  await ana.goto(`${workspace.boardPath}/settings`);
  await button(ana, "Add field").click();
  const editor = ana.getByRole("dialog", { name: "New field" });
  await field(editor, "Name").fill("Severity");
  await field(editor, "Type").selectOption({ label: "Select" });
  await button(editor, "Add option").click();
  await field(editor, "Option 1").fill("Major");
  await editor.getByRole("checkbox", { name: "Required", exact: true }).check();
  await button(editor, "Create field").click();
  await expect(editor).toBeHidden();

  const severity = field(dialog, "Severity");
  await expect(severity).toBeVisible();
  await expect(field(dialog, "Title")).toHaveValue("Typed before the change");
  await button(dialog, "Create task").click();
  await expect(dialog.getByRole("alert")).toHaveText("This is required.");
  await expect(severity).toBeFocused();

  await pick(severity, "Major");
  await button(dialog, "Create task").click();
  await expect(toasts(bo)).toContainText("ENG-1 created");
  await link(bo, "Typed before the change").click();
  await expect(field(panel(bo), "Severity")).toHaveText(/^Major/);
});

test("an open form follows fields that change type or go away", async ({ ana, workspace }) => {
  const note = { key: "note", name: "Note", type: "text" };
  const team = { key: "team", name: "Team", type: "text", default: "Core", help: "Who owns it" };
  await addFields(workspace, POINTS, note, team);
  const dialog = await openCreateForm(ana, workspace);
  await expect(field(dialog, "Team")).toHaveValue("Core");
  await expect(field(dialog, "Team")).toHaveAccessibleDescription("Who owns it");
  await field(dialog, "Title").fill("Follows");
  await field(dialog, "Points").fill("12");
  await field(dialog, "Note").fill("Soon gone");

  await workspace.api("PATCH", "/projects/ENG/fields/points", { type: "money", currency: "EUR" });
  await workspace.api("DELETE", "/projects/ENG/fields/note");
  await expect(field(dialog, "Note")).toBeHidden();
  await expect(field(dialog, "Points")).toHaveValue("12.00");
  await button(dialog, "Create task").click();
  await expect(toasts(ana)).toContainText("ENG-1 created");
  await stored(workspace, "ENG-1").toEqual({ points: 1200, team: "Core" });
});

test("a task that the server refuses comes back as a draft", async ({ ana, workspace, errors }) => {
  errors.allow(answered(400));
  await addFields(workspace, POINTS);
  const dialog = await openCreateForm(ana, workspace);
  const release = await holdCalls(ana, "tasks.create");
  await field(dialog, "Title").fill("Overtaken");
  await field(dialog, "Points").fill("50");
  await button(dialog, "Create task").click();
  await workspace.api("PATCH", "/projects/ENG/fields/points", { max: 10 });
  release();

  await button(toasts(ana), "Edit").click();
  await expect(field(dialog, "Title")).toHaveValue("Overtaken");
  await expect(field(dialog, "Points")).toHaveValue("50");
});

test("an ambiguous number or date is asked about", async ({ ana, workspace }) => {
  await addFields(workspace, POINTS, { key: "launch", name: "Launch", type: "date" });
  const dialog = await openCreateForm(ana, workspace);
  await field(dialog, "Title").fill("Unclear");
  await field(dialog, "Points").fill("1,500");
  await field(dialog, "Launch").fill("03/04/2027");
  await button(dialog, "Create task").click();
  await expect(dialog.getByRole("alert")).toHaveCount(2);

  const readings = dialog.getByRole("group", { name: "Which do you mean?" }).getByRole("button");
  await expect(readings).toHaveText(["1500", "1.5", "March 4, 2027", "April 3, 2027"]);
  await button(dialog, "1.5").click();
  await button(dialog, "April 3, 2027").click();
  await button(dialog, "Create task").click();
  await expect(toasts(ana)).toContainText("ENG-1 created");
  await stored(workspace, "ENG-1").toEqual({ points: 1.5, launch: "2027-04-03" });
});

test("the panel edits fields in place, and history names them", async ({ ana, workspace }) => {
  test.slow();
  await addFields(workspace, ...CASE_FIELDS);
  const fields = goodValues(workspace.owner.email);
  await workspace.addTask("Edited in place", { fields });
  await ana.goto(`${workspace.boardPath}?task=ENG-1`);
  const task = panel(ana);

  await field(task, "Points").fill("101");
  await field(task, "Points").press("Enter");
  await expect(field(task, "Points")).toHaveAccessibleDescription("Must be at most 100.");
  await field(task, "Budget").fill("0.125");
  await field(task, "Budget").press("Enter");
  await expect(field(task, "Budget")).toHaveAccessibleDescription(/at most 2 decimals/);
  await audit(ana, task);
  await field(task, "Points").press("Escape");
  await expect(field(task, "Points")).toHaveValue("3");

  await field(task, "Points").fill("0");
  await field(task, "Budget").fill("19.99");
  await field(field(task, "Billable"), "No").check();
  await pick(field(task, "Severity"), "Critical");
  const changes = { points: 0, budget: 1999, billable: false, severity: "critical" };
  await stored(workspace, "ENG-1").toEqual({ ...fields, ...changes });
  await expect(link(task, `Open ${fields.link}`)).toHaveAttribute("href", fields.link);

  await workspace.api("PATCH", "/projects/ENG/fields/points", { name: "Effort" });
  await workspace.api("PATCH", "/projects/ENG/fields/billable", { type: "text" });
  await workspace.api("DELETE", "/projects/ENG/fields/budget");
  await expect(field(task, "Budget")).toBeHidden();
  const activity = task.getByRole("region", { name: "Activity" });
  await expect(activity).toContainText("Ana changed Effort from 3 to 0");
  await expect(activity).toContainText("Ana changed Billable from Yes to No");
  await expect(activity).toContainText("Ana changed Budget from €12.50 to €19.99");
  await expect(activity).toContainText("Ana changed Severity from Major to Critical");
});

test("a flagged value is shown with its reason, and can be replaced or cleared", async ({
  ana,
  workspace,
}) => {
  await addFields(
    workspace,
    { ...POINTS, type: "text" },
    { key: "size", name: "Size", type: "number" },
  );
  await workspace.addTask("Older", { fields: { points: "a few", size: 50 } });
  await ana.goto(`${workspace.boardPath}?task=ENG-1`);
  const task = panel(ana);
  await expect(field(task, "Points")).toHaveValue("a few");

  await workspace.api("PATCH", "/projects/ENG/fields/points", { type: "number" });
  await workspace.api("PATCH", "/projects/ENG/fields/size", { max: 10 });
  await addFields(workspace, { key: "team", name: "Team", type: "text", required: true });
  await expect(task.getByRole("note")).toHaveText([
    "a few no longer fits this field. Must be a number.",
    "50 no longer fits this field. Must be at most 10.",
  ]);
  await expect(task.getByRole("term").filter({ hasText: "Team" })).toContainText("Required");
  await audit(ana, task);

  await field(task, "Points").fill("3");
  await field(task, "Points").press("Enter");
  await button(task, "Clear Size").click();
  await expect(task.getByRole("note")).toHaveCount(0);
  await expect.poll(async () => (await workspace.getTask("ENG-1")).invalidFields).toEqual({});
  await stored(workspace, "ENG-1").toEqual({ points: 3 });
});

test("a cell of a list is edited in place", async ({ ana, workspace }) => {
  await addFields(workspace, { ...POINTS, max: 10 }, RESOLUTION);
  await workspace.addTask("In a row", { fields: { points: 3 } });
  await ana.goto(`${workspace.boardPath}?layout=list&columns=fields.points,fields.resolution`);
  const editor = ana.getByRole("dialog", { name: "Edit Points" });
  const points = field(editor, "Points");

  await button(ana, /^Points: 3/).click();
  await points.fill("4");
  await points.press("Escape");
  await expect(button(ana, /^Points: 3/)).toBeFocused();

  await ana.keyboard.press("Enter");
  await points.fill("11");
  await points.press("Enter");
  await expect(points).toHaveAccessibleDescription("Must be at most 10.");
  await points.fill("0");
  await points.press("Enter");
  await expect(editor).toBeHidden();
  await pick(button(ana, "Edit Resolution"), "Fixed");
  await expect
    .poll(() => workspace.getTask("ENG-1"))
    .toMatchObject({ fields: { points: 0, resolution: "fixed" }, version: 3 });
});

test("the form copes with the most fields and the most options", async ({ ana, workspace }) => {
  const count = (length: number) => Array.from({ length }, (_, index) => String(index + 1));
  const notes = count(LIMITS.fieldsPerProject - 1).map((n) => ({
    key: `n${n}`,
    name: `Note ${n}`,
    type: "text",
  }));
  const options = count(LIMITS.optionsPerField).map((n) => ({ value: `Shop ${n}` }));
  await addFields(workspace, ...notes, {
    key: "shop",
    name: "Shop",
    type: "select",
    required: true,
    options,
  });
  const dialog = await openCreateForm(ana, workspace);
  await field(dialog, "Title").pressSequentially("Among many");
  await button(dialog, "Create task").click();
  await expect(field(dialog, "Shop")).toBeFocused();
  await expect(dialog.getByRole("alert")).toBeInViewport();

  await ana.keyboard.press("Enter");
  await ana.getByRole("combobox", { name: "Shop" }).fill("987");
  await ana.keyboard.press("Enter");
  await button(dialog, "Create task").click();
  await expect(toasts(ana)).toContainText("ENG-1 created");
  await stored(workspace, "ENG-1").toEqual({ shop: "Shop 987" });

  await link(ana, "Among many").click();
  await button(panel(ana), "Show all 200 fields").click();
  await expect(field(panel(ana), "Shop")).toHaveText(/^Shop 987/);
});

test("a move to Done asks for the resolution", async ({ ana, workspace }) => {
  await addFields(workspace, RESOLUTION);
  await workspace.addTask("Dragged", { status: "in_progress" });
  await ana.goto(workspace.boardPath);
  const card = link(ana, "Dragged");
  const prompt = ana.getByRole("dialog", { name: "Needed for Done" });

  await card.press("Shift+ArrowRight");
  await expect(field(prompt, "Resolution")).toBeFocused();
  await ana.keyboard.press("Escape");
  await expect(prompt).toBeHidden();
  await expect(card).toBeFocused();
  await expect(cards(ana, "In progress")).toHaveText(["Dragged"]);

  await drag(card, column(ana, "Done"));
  await button(prompt, "Move to Done").click();
  await expect(prompt.getByRole("alert")).toHaveText("This is required in Done.");
  await pick(field(prompt, "Resolution"), "Fixed");
  await button(prompt, "Move to Done").click();
  await expect(cards(ana, "Done")).toHaveText(["Dragged"]);
  await expect(card).toBeFocused();
  await expect
    .poll(() => workspace.getTask("ENG-1"))
    .toMatchObject({ status: "done", fields: { resolution: "fixed" }, version: 2 });
});

test("a status picker asks too, and gets the focus back", async ({ ana, workspace }) => {
  await addFields(workspace, { ...RESOLUTION, default: "fixed" });
  await workspace.addTask("Picked", { fields: { resolution: null } });
  await ana.goto(`${workspace.boardPath}?task=ENG-1`);
  const status = button(panel(ana), /^Status/);
  const prompt = ana.getByRole("dialog", { name: "Needed for Done" });

  await pick(status, "Done");
  await expect(field(prompt, "Resolution")).toBeFocused();
  await button(prompt, "Cancel").click();
  await expect(status).toBeFocused();
  await expect(status).toContainText("Todo");

  await ana.setViewportSize({ width: 390, height: 844 });
  await pick(status, "Done");
  await audit(ana, prompt);
  await button(prompt, "Move to Done").click();
  await stored(workspace, "ENG-1").toEqual({ resolution: "fixed" });
  await expect(status).toContainText("Done");
});

test("mending a flagged multi-select keeps the choices that still exist", async ({
  ana,
  workspace,
}) => {
  const options = ["iOS", "Android", "Web"].map((value) => ({ value }));
  await addFields(workspace, { key: "os", name: "Platforms", type: "multi_select", options });
  await workspace.addTask("Older", { fields: { os: ["iOS", "Web"] } });
  await workspace.api("PATCH", "/projects/ENG/fields/os", { options: options.slice(0, 2) });
  await ana.goto(`${workspace.boardPath}?task=ENG-1`);

  await pick(panel(ana).locator('[name="task.os"]'), "Android");
  await ana.keyboard.press("Escape");
  await stored(workspace, "ENG-1").toEqual({ os: ["iOS", "Android"] });
});

test("closing the panel on a value that cannot be saved says so", async ({ ana, workspace }) => {
  await addFields(workspace, POINTS);
  await workspace.addTask("Older");
  await ana.goto(workspace.boardPath);
  await link(ana, "Older").click();
  await field(panel(ana), "Points").fill("many");
  await ana.goBack();
  await expect(toasts(ana)).toContainText("Points was not changed");
});
