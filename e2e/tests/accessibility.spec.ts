import { addDays, Priority, today } from "@taskloom/shared";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";
import { button, field, link, panel } from "../support/screen.ts";
import type { Workspace } from "../support/workspace.ts";

const LONG_TITLE = `Checkout fails when the address has ${"averyverylongword".repeat(6)} in it`;
const DESCRIPTION = "## Steps\n\n- [x] Open the [shop](https://example.com)\n- [ ] Pay\n\n`code`";

async function fill({ addTask, api, owner }: Workspace) {
  const statuses = ["todo", "backlog", "in_progress", "done", "canceled"];
  for (const [index, priority] of Priority.options.entries()) {
    await addTask(index === 0 ? LONG_TITLE : `Task ${index}`, {
      priority,
      status: statuses[index],
      description: DESCRIPTION,
      assignee: owner.email,
      labels: ["bug", `area ${index}`],
      due: addDays(today(), index - 2),
    });
  }
  await api("POST", "/tasks/ENG-1/comments", { body: "It happens **every** time." });
  await api("DELETE", `/tasks/${(await addTask("Trashed")).key}`);
}

test("the screens of tasks pass axe in both themes and on a phone", async ({ ana, workspace }) => {
  test.slow();
  await fill(workspace);
  await ana.goto(workspace.boardPath);
  await audit(ana, link(ana, LONG_TITLE));
  await ana.getByRole("radio", { name: "List" }).click();
  await audit(ana, ana.getByRole("list", { name: "Tasks" }));
  await link(ana, LONG_TITLE).click();
  await audit(ana, panel(ana).getByRole("article"));
  await link(ana, "My tasks").click();
  await audit(ana, ana.getByRole("heading", { name: "To do 1" }));
  await link(ana, "Trash").click();
  await audit(ana, button(ana, "Restore ENG-6"));
  await ana.keyboard.press("c");
  await audit(ana, button(ana, "Create task"));
});

test("the settings pass axe in both themes and on a phone", async ({ ana, workspace }) => {
  test.slow();
  await fill(workspace);
  await workspace.addMember("Ben", "editor");
  await ana.goto(`${workspace.boardPath}/settings`);
  await audit(ana, field(ana, "Name of Todo"));
  await ana.goto(`/${workspace.slug}/settings`);
  const pages = {
    General: field(ana, "Workspace name"),
    Members: button(ana, "Role of Ben: Editor"),
    Labels: field(ana, "Name of bug"),
    Profile: field(ana, "Current password"),
    "API tokens": button(ana, "Revoke taskloom admin"),
  };
  for (const [name, landmark] of Object.entries(pages)) {
    await link(ana, name).click();
    await audit(ana, landmark);
  }
});

test("the ways in pass axe in both themes and on a phone", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  await ana.goto(`/${workspace.slug}/settings/members`);
  await button(ana, "Invite").click();
  await button(ana, "Create link").click();
  const invitation = await field(ana, "Invitation link").inputValue();

  const visitor = await openBrowser();
  await visitor.goto("/sign-in");
  await button(visitor, "Sign in").click();
  await audit(visitor, visitor.getByRole("main").getByRole("alert").first());
  await visitor.goto(invitation);
  await audit(visitor, button(visitor, "Create account and join"));
});
