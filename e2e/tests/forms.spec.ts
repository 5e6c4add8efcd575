import { expect, type Page } from "@playwright/test";
import { type CreateForm, PublishedForm } from "@taskloom/shared";
import { CASE_FIELDS } from "@taskloom/shared/testing";
import { audit } from "../support/audit.ts";
import { checkFieldCases } from "../support/field-cases.ts";
import { answered, test, UNANSWERED } from "../support/fixtures.ts";
import { button, cards, field, link } from "../support/screen.ts";
import type { Workspace } from "../support/workspace.ts";

const FIELDS = "/projects/ENG/fields";
const PUBLIC_FIELDS = CASE_FIELDS.filter(({ type }) => type !== "person").map(({ key }) => key);

const thanks = (page: Page) => page.getByRole("heading", { name: "Thank you" });
const alerts = (page: Page) => page.getByRole("main").getByRole("alert");

/** Publishes a form as `admin`. */
async function publish(admin: Page, { slug }: Workspace, settings: Partial<CreateForm> = {}) {
  const response = await admin.request.post("/api/trpc/forms.create", {
    headers: { "x-taskloom-workspace": slug },
    data: { project: "ENG", name: "Report a bug", ...settings },
  });
  await expect(response).toBeOK();
  // This is how tRPC wraps every answer.
  const { result } = (await response.json()) as { result: { data: unknown } };
  const { token } = PublishedForm.parse(result.data);
  return { token, path: `/forms/${token}` };
}

async function choose(admin: Page, action: string) {
  await button(admin, "More actions for Report a bug").click();
  await admin.getByRole("menuitem", { name: action }).click();
}

test("a stranger sends a published form, and the task appears on an open board", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  test.slow();
  await workspace.api("POST", FIELDS, {
    key: "version",
    name: "Version",
    type: "text",
    requiredIn: ["in_progress"],
  });
  await workspace.api("POST", FIELDS, { key: "users", name: "Users affected", type: "number" });
  await workspace.api("POST", FIELDS, { key: "cost", name: "Internal cost", type: "money" });
  await workspace.api("POST", FIELDS, { key: "owner", name: "Owner", type: "person" });
  await ana.goto(`${workspace.boardPath}/settings`);
  await button(ana, "New form").click();
  const editor = ana.getByRole("dialog", { name: "New form" });
  await field(editor, "Name").fill("Report a bug");
  await field(editor, "Introduction").fill("Tell us <b>what</b> happened.");
  await field(editor, "Tasks land in").selectOption("in_progress");
  await expect(field(editor, "Version")).toBeChecked();
  await expect(field(editor, "Version")).toBeDisabled();
  await expect(field(editor, "Owner")).toHaveCount(0);
  await field(editor, "Users affected").check();
  await button(editor, "Move Users affected up").click();
  await audit(ana, editor);
  await button(editor, "Publish form").click();
  const path = String(await link(ana, "Open Report a bug").getAttribute("href"));
  await ana.goto(workspace.boardPath);

  const stranger = await openBrowser();
  await stranger.goto(path);
  await expect(stranger.getByText("Tell us <b>what</b> happened.")).toBeVisible();
  await expect(stranger.locator("form label")).toHaveText([
    "Title",
    "Description",
    "Users affected",
    "Version",
  ]);
  await expect(stranger.locator('meta[name="robots"]')).toHaveAttribute("content", /noindex/);
  expect(await stranger.content()).not.toMatch(
    new RegExp(`${workspace.slug}|Engineering|Internal cost`),
  );
  await field(stranger, "Title").fill("Checkout is blank");
  await field(stranger, "Version").fill("2.4");
  await button(stranger, "Send").click();
  await audit(stranger, thanks(stranger));

  await expect(cards(ana, "In progress")).toHaveText(["Checkout is blank"]);
  expect((await workspace.getTask("ENG-1")).fields).toEqual({ version: "2.4" });
  await button(stranger, "Send another").click();
  await expect(field(stranger, "Title")).toHaveValue("");
});

test("a form is closed under someone's answers, reopened and deleted", async ({
  ana,
  workspace,
  openBrowser,
  errors,
}) => {
  errors.allow(answered(403));
  errors.allow(answered(404));
  const { path } = await publish(ana, workspace);
  const [typing, late] = [await openBrowser(), await openBrowser()];
  await typing.goto(path);
  await field(typing, "Title").fill("Half written");

  await ana.goto(`${workspace.boardPath}/settings`);
  const forms = ana.getByRole("list", { name: "Forms" });
  await choose(ana, "Close form");
  await expect(forms).toContainText("Closed");
  await late.goto(path);
  await expect(late.getByRole("heading", { name: "This form is closed" })).toBeVisible();
  await button(typing, "Send").click();
  await expect(alerts(typing)).toHaveText("This form is closed. Your answers are still here.");

  await choose(ana, "Reopen form");
  await expect(forms).toContainText("Open");
  await button(typing, "Send").click();
  await expect(thanks(typing)).toBeVisible();

  await choose(ana, "Delete form");
  await button(ana.getByRole("alertdialog"), "Delete form").click();
  await expect(ana.getByText("No forms yet.")).toBeVisible();
  await late.reload();
  await expect(late.getByRole("heading", { name: "There is no form here" })).toBeVisible();
  expect((await workspace.getTask("ENG-1")).title).toBe("Half written");
});

test("a form that changes while it is filled in is loaded again, and keeps the answers", async ({
  ana,
  workspace,
  openBrowser,
  errors,
}) => {
  errors.allow(answered(400));
  const { path } = await publish(ana, workspace);
  const stranger = await openBrowser();
  await stranger.goto(path);
  await field(stranger, "Title").fill("Typed before the change");

  await ana.goto(`${workspace.boardPath}/settings`);
  const forms = ana.getByRole("list", { name: "Forms" });
  await workspace.api("POST", FIELDS, {
    key: "version",
    name: "Version",
    type: "text",
    required: true,
  });
  await expect(forms).toContainText("Version is now required, but not on this form");
  await button(ana, "Edit Report a bug").click();
  await button(ana, "Save form").click();
  await expect(forms).toContainText("1 field");
  await expect(forms).not.toContainText("now required");

  await button(stranger, "Send").click();
  await expect(stranger.getByText("This form was changed")).toBeVisible();
  await expect(field(stranger, "Version")).toHaveAccessibleDescription("This is required.");
  await field(stranger, "Version").fill("2.4");
  await button(stranger, "Send").click();
  await expect(thanks(stranger)).toBeVisible();
  expect((await workspace.getTask("ENG-1")).title).toBe("Typed before the change");
});

test("a retry after a lost reply makes one task, and the rate limit keeps the answers", async ({
  ana,
  workspace,
  openBrowser,
  errors,
}) => {
  errors.allow(UNANSWERED);
  errors.allow(answered(429));
  const { token, path } = await publish(ana, workspace);
  const stranger = await openBrowser();
  await stranger.goto(path);
  await stranger.route(
    "**/api/trpc/forms.submit",
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await field(stranger, "Title").fill("Only once");
  await button(stranger, "Send").click();
  await expect(alerts(stranger)).toContainText("cannot be reached");
  await button(stranger, "Send").click();
  await expect(thanks(stranger)).toBeVisible();
  expect(await workspace.api("GET", "/tasks")).toMatchObject({ items: [{ title: "Only once" }] });

  for (let sent = 2; sent < 20; sent++)
    await expect(
      await stranger.request.post("/api/trpc/forms.submit", { data: { token, title: "More" } }),
    ).toBeOK();
  await button(stranger, "Send another").click();
  await field(stranger, "Title").fill("One too many");
  await button(stranger, "Send").click();
  await expect(alerts(stranger)).toContainText(/minutes?\. Your answers are still here/);
  await expect(field(stranger, "Title")).toHaveValue("One too many");
});

test("the intake form gives the shared table's verdicts, and passes axe", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  test.slow();
  for (const definition of CASE_FIELDS) await workspace.api("POST", FIELDS, definition);
  const { path } = await publish(ana, workspace, { fields: PUBLIC_FIELDS });
  const stranger = await openBrowser();
  await stranger.goto(path);
  await button(stranger, "Send").click();
  await audit(stranger, alerts(stranger).first());

  let sent = 0;
  await checkFieldCases(stranger.getByRole("main"), {
    skip: ["reviewer"],
    async submit() {
      await field(stranger, "Title").fill("From the table");
      await button(stranger, "Send").click();
    },
    async readBack() {
      await button(stranger, "Send another").click();
      return (await workspace.getTask(`ENG-${++sent}`)).fields;
    },
  });
});
