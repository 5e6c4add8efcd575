import { expect } from "@playwright/test";
import { answered, test } from "../support/fixtures.ts";
import { button, field, link, toasts } from "../support/screen.ts";
import { PASSWORD, restClient } from "../support/workspace.ts";

test("members are searched, sorted and paged, and the last owner cannot leave", async ({
  ana,
  workspace,
}) => {
  const names = Array.from({ length: 21 }, (_, index) => `Member ${index + 10}`);
  for (const name of names) await workspace.addMember(name, "editor");
  await ana.goto(`/${workspace.slug}/settings/members`);
  const table = ana.getByRole("table", { name: "Members" });
  const rows = table.getByRole("row").filter({ has: ana.getByRole("cell") });

  await expect(rows).toContainText(["Ana", ...names.slice(0, 19)]);
  await button(ana, "Next page").click();
  await expect(ana.getByText("21–22 of 22")).toBeVisible();
  await expect(rows).toContainText(["Member 29", "Member 30"]);

  await button(table, "Name").click();
  await expect(rows.first()).toContainText("Member 30");
  await field(ana, "Search by name or email").fill("member 17");
  await expect(rows).toHaveCount(1);
  await expect(rows).toContainText("Member 17");

  await link(ana, "General").click();
  await expect(ana.getByText("You are the only owner.")).toBeVisible();
  await expect(button(ana, "Leave workspace")).toBeDisabled();
});

test("a token is shown once, may be read-only, and stops when revoked", async ({
  ana,
  server,
  workspace,
}) => {
  await ana.goto(`/${workspace.slug}/settings/tokens`);
  await button(ana, "New token").click();
  await field(ana.getByRole("dialog"), "Name").fill("Reports");
  await ana.getByRole("checkbox", { name: "Read-only" }).check();
  await button(ana, "Create token").click();
  const token = await field(ana, "Token").inputValue();
  const rest = restClient(server, token);
  expect((await rest("GET", "/tasks")).status).toBe(200);
  expect((await rest("POST", "/tasks", { project: "ENG", title: "No" })).status).toBe(403);

  await ana.reload();
  await expect(ana.getByRole("row", { name: /Reports/ })).toContainText("Read-only");
  expect(await ana.content()).not.toContain(token);
  await button(ana, "Revoke Reports").click();
  await button(ana.getByRole("alertdialog"), "Revoke").click();
  await expect(toasts(ana)).toContainText("Token revoked");
  expect((await rest("GET", "/tasks")).status).toBe(401);
});

test("a new password replaces the old, and signs other browsers out", async ({
  ana,
  workspace,
  openBrowser,
  errors,
}) => {
  errors.allow(answered(400));
  errors.allow(answered(401));
  const elsewhere = await openBrowser(workspace.owner);
  await ana.goto(`/${workspace.slug}/settings/profile`);
  await field(ana, "Current password").fill("not my password");
  await field(ana, "New password").fill("a brand new password");
  await button(ana, "Change password").click();
  await expect(field(ana, "Current password")).toHaveAttribute("aria-invalid", "true");
  await expect(field(ana, "Current password")).toBeFocused();
  await field(ana, "Current password").fill(PASSWORD);
  await button(ana, "Change password").click();
  await expect(toasts(ana)).toContainText("Password changed");

  await elsewhere.goto(workspace.boardPath);
  await field(elsewhere, "Email").fill(workspace.owner.email);
  await field(elsewhere, "Password").fill(PASSWORD);
  await button(elsewhere, "Sign in").click();
  await expect(elsewhere.getByRole("main").getByRole("alert")).toContainText("password");
  await field(elsewhere, "Password").fill("a brand new password");
  await button(elsewhere, "Sign in").click();
  await expect(elsewhere).toHaveURL(workspace.boardPath);
});
