import { expect, type Locator } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";
import { button, link, panel } from "../support/screen.ts";

const KEPT = [
  "Setext heading\n===",
  "*   [ ] Wide marker\n    + nested, with [a reference][Docs]",
  "a|b\n:-|-:\n1|2",
  "~~~ sh\nls  -l\n~~~",
  "<details>\n  <summary>Raw</summary>\n</details>",
  "[docs]:  https://example.com/docs\n\n\n",
].join("\n\n");

async function paste(box: Locator, data: Record<string, string>) {
  await box.evaluate((element, types) => {
    const clipboardData = new DataTransfer();
    for (const [type, text] of Object.entries(types)) clipboardData.setData(type, text);
    element.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, data);
}

test("a description keeps all that was not edited, and every key", async ({ ana, workspace }) => {
  const { key } = await workspace.addTask("Notes", { description: `${KEPT}Last` });
  const other = await workspace.addTask("Renew the certificate");
  const saved = async () => (await workspace.getTask(key)).description;
  await ana.goto(`${workspace.boardPath}?task=${key}`);
  const box = panel(ana).getByRole("textbox", { name: "Description" });
  const toolbar = panel(ana).getByRole("toolbar", { name: "Formatting" });

  await test.step("typing goes on while the editor loads", async () => {
    await button(panel(ana), "Edit description").waitFor();
    const { promise: released, resolve: release } = Promise.withResolvers();
    await ana.route("**/_next/static/**", (route) => released.then(() => route.continue()));
    await ana.keyboard.type("e words ");
    await expect(toolbar).toBeHidden();
    release(undefined);
    await expect(toolbar).toBeVisible();
    await ana.keyboard.type("**stay**, see #renew");
    await expect(ana.getByRole("option", { name: other.title })).toBeVisible();
    await audit(ana, toolbar);
    await ana.keyboard.press("Enter");
  });

  await test.step("a live update replaces nothing, and pasted HTML becomes Markdown", async () => {
    await workspace.api("PATCH", `/tasks/${key}`, { description: `Theirs\n\n${KEPT}Last` });
    await expect(panel(ana).getByText("Someone changed this")).toBeVisible();
    await paste(box, { "text/html": "<i>soon</i>", "text/plain": "soon" });
    await ana.keyboard.press("Escape");
  });
  const edited = `Theirs\n\n${KEPT}Last words **stay**, see ${other.key} *soon*`;
  await expect.poll(saved).toBe(edited);

  await test.step("opening and closing sends nothing, and a tick changes one character", async () => {
    await ana.keyboard.press("e");
    await expect(box).toContainText("<summary>Raw</summary>");
    await ana.keyboard.press("Escape");
    await panel(ana).getByRole("checkbox", { name: "Wide marker" }).press("Space");
    await expect(panel(ana).getByRole("checkbox", { name: "Wide marker" })).toBeFocused();
    await expect
      .poll(() => workspace.getTask(key))
      .toMatchObject({ description: edited.replace("[ ]", "[x]"), version: 4 });
  });

  await link(panel(ana), other.key).click();
  await expect(panel(ana)).toHaveAccessibleName(`Task ${other.key}`);
});

test("a comment is written, edited and deleted, live", async ({ ana, workspace, openBrowser }) => {
  const { key } = await workspace.addTask("Talk");
  const bo = await openBrowser(await workspace.addMember("Bo", "editor"));
  for (const page of [ana, bo]) await page.goto(`${workspace.boardPath}?task=${key}`);
  const [seen, own] = [ana, bo].map((page) => page.getByRole("article", { name: "Comment by Bo" }));
  const box = panel(bo).getByRole("textbox", { name: "Comment", exact: true });

  await box.click();
  await expect(panel(bo).getByRole("toolbar")).toBeVisible();
  await bo.keyboard.type("@an");
  await bo.keyboard.press("Enter");
  const ime = await bo.context().newCDPSession(bo);
  await ime.send("Input.imeSetComposition", { text: "nihao", selectionStart: 5, selectionEnd: 5 });
  await box.dispatchEvent("keydown", { key: "Enter", ctrlKey: true, isComposing: true });
  await ime.send("Input.insertText", { text: "你好" });
  await bo.keyboard.type("\n[] one\ntwo");
  await button(panel(bo), "Edit as Markdown").click();
  await expect(box).toHaveValue(/^\[@Ana\]\(mention:[\w-]+\) 你好\n\n- \[ \] one\n- \[ \] two$/);
  await button(panel(bo), "Edit as Markdown").click();
  await bo.keyboard.press("ControlOrMeta+Enter");
  await expect(seen).toContainText("@Ana 你好");
  await expect(seen.getByRole("checkbox").first()).toBeDisabled();

  await button(own, "Comment actions").click();
  await bo.getByRole("menuitem", { name: "Edit" }).click();
  await expect(own.getByRole("textbox")).toBeFocused();
  await bo.keyboard.type(" more");
  await button(own, "Save").click();
  await expect(seen).toContainText(/\(edited\).*two more/s);

  await button(seen, "Comment actions").click();
  await expect(ana.getByRole("menuitem")).toHaveText(["Delete"]);
  await ana.getByRole("menuitem").click();
  await button(ana.getByRole("alertdialog"), "Delete").click();
  await expect(own).toBeHidden();
});
