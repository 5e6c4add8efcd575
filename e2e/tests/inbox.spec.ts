import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";

test("news arrives live, and is read and unwatched with the keyboard", async ({
  ana,
  workspace,
}) => {
  const ben = await workspace.addMember("Ben", "editor");
  const mine = await workspace.addTask("Crash on start");
  await ana.goto(workspace.boardPath);
  const link = ana.getByRole("navigation").getByRole("link", { name: /^Inbox/ });
  await expect(link).toHaveText("Inbox");

  await ben.rest("POST", `/tasks/${mine.key}/comments`, { body: "I can <b>reproduce</b> it" });
  await expect(link).toHaveAccessibleName("Inbox 1 unread");
  const assignee = workspace.owner.email;
  await ben.rest("POST", "/tasks", { project: "ENG", title: "Write the notes", assignee });
  await expect(link).toHaveAccessibleName("Inbox 2 unread");

  await ana.keyboard.type("gi");
  const rows = ana.getByRole("list", { name: "Inbox" }).getByRole("link");
  await expect(rows).toHaveText([
    /Write the notes.*Ben assigned it to you/,
    /Crash on start.*Ben commented · I can <b>reproduce<\/b> it/,
  ]);
  await audit(ana, rows.first());

  await ana.keyboard.press("j");
  await expect(rows.first()).toBeFocused();
  await ana.keyboard.press("u");
  await expect(link).toHaveAccessibleName("Inbox 1 unread");
  await ana.keyboard.press("j");
  await ana.keyboard.press("Enter");
  await expect(link).toHaveText("Inbox");
  const panel = ana.getByRole("dialog", { name: /ENG-1/ });
  await expect(panel.getByRole("button", { name: "Stop watching" })).toBeVisible();
  await ana.keyboard.press("w");
  await expect
    .poll(() => workspace.api("GET", "/tasks/ENG-1/watchers"))
    .toEqual({ items: [ben.email], watching: false });

  await ana.goto(`/${workspace.slug}/settings/notifications`);
  await expect(ana.getByText("This server sends no mail")).toBeVisible();
});
