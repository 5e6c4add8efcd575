import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { give } from "../support/files.ts";
import { test } from "../support/fixtures.ts";

/** A black PNG of 60 by 40 pixels. */
const PNG =
  "iVBORw0KGgoAAAANSUhEUgAAADwAAAAoAQAAAACKwKRSAAAADUlEQVR42mNgGAX0AAABaAABSuz1ewAAAABJRU5ErkJggg==";
const picture = (name: string) => ({ name, type: "image/png", bytes: Buffer.from(PNG, "base64") });

test("files are chosen, dropped and pasted, and another member sees them live", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  const { key } = await workspace.addTask("Crash on save");
  const vic = await openBrowser(await workspace.addMember("Vic", "viewer"));
  await Promise.all([ana, vic].map((page) => page.goto(`${workspace.boardPath}?task=${key}`)));
  const panel = ana.getByRole("dialog", { name: key });
  const files = panel.getByRole("region", { name: "Attachments" });
  const seen = vic.getByRole("region", { name: "Attachments" });

  const [name, html] = ["报告 😀.html", "<script>console.error('It ran')</script>"];
  const choosing = ana.waitForEvent("filechooser");
  await files.getByRole("button", { name: "Attach files" }).press("Enter");
  await (await choosing).setFiles({ name, mimeType: "text/html", buffer: Buffer.from(html) });
  await give(panel, "drop", picture("before.png"));
  await expect(seen.getByRole("button")).toHaveText(["before.png"]);
  const downloading = vic.waitForEvent("download");
  await seen.getByRole("link", { name }).click();
  const download = await downloading;
  expect([download.suggestedFilename(), await readFile(await download.path(), "utf8")]).toEqual([
    name,
    html,
  ]);

  const comment = panel.getByRole("textbox", { name: "Comment" });
  await comment.focus();
  await expect(comment).toHaveAttribute("contenteditable", "true");
  await give(comment, "paste", picture("after.png"));
  await expect(comment.getByRole("img", { name: "after.png" })).toBeVisible();
  await ana.keyboard.press("ControlOrMeta+Enter");
  const inComment = vic.getByRole("img", { name: "after.png" });
  await inComment.scrollIntoViewIfNeeded();
  await expect(inComment).toHaveJSProperty("naturalWidth", 60);

  // An upload that is never answered.
  await ana.route("**/attachments?*", () => undefined, { times: 1 });
  await give(panel, "paste", picture("stuck.png"));
  await audit(ana, files.getByRole("progressbar", { name: "Uploading stuck.png" }));
  await files.getByRole("button", { name: "Cancel the upload of stuck.png" }).click();
  await expect(files.getByRole("progressbar")).toHaveCount(0);

  await files.getByRole("button", { name: "before.png", exact: true }).click();
  await expect(ana.getByRole("dialog", { name: "before.png" })).toBeVisible();
  await ana.keyboard.press("ArrowRight");
  await audit(ana, ana.getByRole("dialog", { name: "after.png" }).getByRole("img"));
  await ana.keyboard.press("Escape");

  await files.getByRole("button", { name: "Delete before.png" }).press("Enter");
  await expect(seen.getByRole("button")).toHaveText(["after.png"]);
  await ana.getByRole("button", { name: "Undo" }).click();
  await expect(seen.getByRole("button")).toHaveText(["before.png", "after.png"]);
});

test("a picture pasted into a new task is attached once the task is made", async ({
  ana,
  workspace,
}) => {
  await ana.goto(workspace.boardPath);
  await ana.getByRole("button", { name: "New task" }).first().click();
  const form = ana.getByRole("dialog", { name: "New task" });
  await form.getByRole("textbox", { name: "Title" }).fill("Blank page");
  await give(form.getByRole("textbox", { name: "Description" }), "paste", picture("blank.png"));
  await expect(form.getByRole("button", { name: "Remove blank.png" })).toBeVisible();
  await ana.keyboard.press("ControlOrMeta+Enter");
  await ana.getByRole("button", { name: "Open", exact: true }).click();
  await expect(ana.getByRole("button", { name: "blank.png", exact: true })).toBeVisible();
});
