import { expect, type Page } from "@playwright/test";
import { Project } from "@taskloom/shared";
import { audit } from "../support/audit.ts";
import { answered, test } from "../support/fixtures.ts";
import { button, field, link, toasts } from "../support/screen.ts";
import type { Workspace } from "../support/workspace.ts";

const FIELDS = "/projects/ENG/fields";

const rows = (page: Page) => page.getByRole("list", { name: "Fields" }).getByRole("listitem");

const savedFields = async ({ api }: Workspace) =>
  Project.parse(await api("GET", "/projects/ENG")).fields;

async function edit(page: Page, name: string) {
  await button(page, `Edit ${name}`).click();
  return page.getByRole("dialog", { name: `Edit ${name}` });
}

test("a field is tried out in its preview, refused where it is wrong, and created", async ({
  ana,
  workspace,
}) => {
  await ana.goto(`${workspace.boardPath}/settings`);
  await button(ana, "Add field").click();
  const editor = ana.getByRole("dialog", { name: "New field" });
  const preview = editor.getByRole("region", { name: "Preview" });
  await field(editor, "Name").fill("Ticket code");
  await expect(field(editor, "Key")).toHaveValue("ticket_code");

  await ana.keyboard.press("Escape");
  await button(ana.getByRole("alertdialog", { name: "Discard your changes?" }), "Cancel").click();

  await field(editor, "Minimum length").fill("5");
  await field(editor, "Maximum length").fill("3");
  await field(editor, "Pattern").fill("(?=A)");
  await button(editor, "Create field").click();
  await expect(field(editor, "Maximum length")).toBeFocused();
  await expect(editor.getByRole("alert")).toContainText(["less than the minimum", "Look-around"]);

  await field(editor, "Maximum length").fill("");
  await field(editor, "Pattern").fill("^[A-Z]+-\\d+$");
  await field(preview, "Ticket code").fill("abc-12");
  await expect(preview.getByRole("alert")).toHaveText("Must match the pattern ^[A-Z]+-\\d+$");
  await field(preview, "Ticket code").fill("ABC-12");
  await expect(preview).toContainText("This would be accepted.");
  await editor.getByRole("checkbox", { name: "Done" }).check();
  await button(editor, "Create field").click();

  await expect(rows(ana)).toContainText(["Needed for Done"]);
  expect(await savedFields(workspace)).toMatchObject([
    { key: "ticket_code", min: 5, max: null, pattern: "^[A-Z]+-\\d+$", requiredIn: ["done"] },
  ]);
  const taskForm = ana.getByRole("form", { name: "Preview of the task form" });
  await field(taskForm, "For a new task in").selectOption({ label: "Done" });
  await button(taskForm, "Check values").click();
  await expect(taskForm.getByRole("alert")).toHaveText("This is required in Done.");
});

test("a thousand options are pasted, found, renamed and moved, beside another admin's edit", async ({
  ana,
  workspace,
}) => {
  const options = [{ value: "ours", label: "Ours" }];
  await workspace.api("POST", FIELDS, { key: "shop", name: "Shop", type: "select", options });
  await ana.goto(`${workspace.boardPath}/settings`);
  const editor = await edit(ana, "Shop");
  await button(editor, "Paste a list").click();
  const labels = Array.from({ length: 998 }, (_, index) => `Shop ${index + 2}`);
  await field(ana, "One option on each line").fill(labels.join("\n"));
  await button(ana, "Add to the list").click();

  await field(editor, "Find an option").fill("ours");
  await field(editor, "Option 1").fill("Head office");
  await field(editor, "Option 1").press("Alt+ArrowDown");
  await expect(field(editor, "Option 2")).toBeFocused();

  await workspace.api("PATCH", `${FIELDS}/shop`, {
    help: "Where",
    options: [...options, { value: "theirs" }],
  });
  await expect(editor).toContainText("Someone else has changed this field");
  await button(editor, "Save field").click();
  await expect(editor).toBeHidden();

  const [saved] = await savedFields(workspace);
  expect(saved?.help).toBe("Where");
  expect(saved?.options).toHaveLength(1_000);
  expect(saved?.options[1]).toMatchObject({ value: "ours", label: "Head office" });
  expect(saved?.options[999]?.value).toBe("theirs");
});

test("text to number shows its impact and flags a value, and back restores both", async ({
  ana,
  workspace,
}) => {
  await workspace.api("POST", FIELDS, { key: "size", name: "Size", type: "text" });
  await workspace.addTask("Counted", { fields: { size: "007" } });
  await workspace.addTask("Guessed", { fields: { size: "huge" } });
  await ana.goto(`${workspace.boardPath}/settings`);
  const review = ana.getByRole("alertdialog", { name: "Change “Size”?" });

  const editor = await edit(ana, "Size");
  await field(editor, "Type").selectOption({ label: "Number" });
  await button(editor, "Save field").click();
  await expect(review.getByRole("region", { name: "1 value no longer fits" })).toContainText(
    "ENG-2 Guessed huge",
  );
  await expect(review.getByRole("region", { name: "1 value is converted" })).toContainText(
    "007 becomes 7",
  );
  await audit(ana, review);
  await button(review, "Cancel").click();
  expect(await savedFields(workspace)).toMatchObject([{ type: "text" }]);

  await button(editor, "Save field").click();
  await button(review, "Apply change").click();
  await expect(rows(ana)).toContainText(["Number"]);
  expect((await workspace.getTask("ENG-1")).fields).toEqual({ size: 7 });
  expect((await workspace.getTask("ENG-2")).invalidFields).toEqual({ size: "huge" });

  await edit(ana, "Size");
  await field(editor, "Type").selectOption({ label: "Text" });
  await button(editor, "Save field").click();
  await expect(review).toContainText("1 flagged value fits again");
  await button(review, "Apply change").click();
  await expect(rows(ana)).toContainText(["Text"]);
  expect((await workspace.getTask("ENG-1")).fields).toEqual({ size: "007" });
  expect((await workspace.getTask("ENG-2")).fields).toEqual({ size: "huge" });
});

test("fields are reordered by keyboard, and come back from the trash with their values", async ({
  ana,
  workspace,
}) => {
  for (const name of ["Points", "Hours", "Rate"])
    await workspace.api("POST", FIELDS, { key: name.toLowerCase(), name, type: "number" });
  await workspace.addTask("Estimated", { fields: { points: 0 } });
  await ana.goto(`${workspace.boardPath}/settings`);
  await button(ana, "Move Points down").press("Enter");
  await expect(rows(ana)).toContainText(["Hours", "Points", "Rate"]);
  await expect(button(ana, "Move Points down")).toBeFocused();

  await button(ana, "Delete Points").click();
  await expect(rows(ana)).toHaveCount(2);
  await button(toasts(ana), "Undo").click();
  await expect(rows(ana)).toContainText(["Hours", "Points", "Rate"]);

  await button(ana, "Delete Points").click();
  await expect(rows(ana)).toHaveCount(2);
  expect((await workspace.getTask("ENG-1")).fields).toEqual({});
  await link(ana, "Trash").click();
  await button(ana, "Restore Points").click();
  await expect(toasts(ana)).toContainText("Points restored");
  expect((await workspace.getTask("ENG-1")).fields).toEqual({ points: 0 });
});

test("deleting a status names the field that keeps its tasks from moving", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(answered(400));
  await workspace.api("POST", FIELDS, {
    key: "fix",
    name: "Resolution",
    type: "text",
    requiredIn: ["done"],
  });
  await workspace.addTask("Unresolved", { status: "todo" });
  await ana.goto(`${workspace.boardPath}/settings`);
  await button(ana, "Delete Todo").click();
  const dialog = ana.getByRole("alertdialog");
  await field(dialog, "Move tasks to").selectOption({ label: "Done" });
  await button(dialog, "Delete status").click();
  await expect(dialog.getByRole("alert")).toContainText("Done needs a value for Resolution");
});

test("the list of fields and their editor pass axe in both themes and on a phone", async ({
  ana,
  workspace,
}) => {
  test.slow();
  const options = ["Minor", "Major", "Critical"].map((label) => ({
    value: label.toLowerCase(),
    label,
  }));
  await workspace.api("POST", FIELDS, {
    key: "areas",
    name: "Areas",
    type: "multi_select",
    options,
    required: true,
  });
  await workspace.api("POST", FIELDS, {
    key: "budget",
    name: `Budget for ${"averyverylongword".repeat(4)}`,
    type: "money",
    help: "Before tax.",
    requiredIn: ["in_progress", "done"],
  });
  await ana.goto(`${workspace.boardPath}/settings`);
  await button(ana, "Check values").click();
  await audit(ana, rows(ana).first());
  await audit(ana, await edit(ana, "Areas"));
});
