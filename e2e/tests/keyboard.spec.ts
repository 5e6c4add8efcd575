import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";
import { button, cards, column, field, link, panel, toasts } from "../support/screen.ts";

test("the palette, the selection and an input method get the keys that are theirs", async ({
  ana,
  workspace,
  server,
}) => {
  const { keyboard } = ana;
  const palette = ana.getByRole("dialog", { name: "Command palette" });
  const bar = ana.getByRole("region", { name: "Selection" });
  await workspace.api("POST", "/projects/ENG/fields", {
    key: "size",
    name: "Size",
    type: "number",
  });
  for (const title of ["C", "B", "A"]) await workspace.addTask(title);
  const { id } = await workspace.addTask("Later", { status: "backlog" });
  await server.withDatabase(
    (db) => db.$executeRaw`
      INSERT INTO task (workspace_id, id, project_id, number, title, title_key, description,
        status_id, priority, rank, created_at, updated_at)
      SELECT workspace_id, gen_random_uuid(), project_id, n, title, title_key, '', status_id,
        priority, rank, created_at, updated_at
      FROM task, generate_series(101, 1100) n WHERE id = ${id}::uuid`,
  );

  await test.step("no key is lost while the palette loads", async () => {
    await ana.goto(`${workspace.boardPath}?q=status:todo,done`);
    await expect(link(ana, "A")).toBeVisible();
    const { promise: released, resolve: release } = Promise.withResolvers();
    await ana.route("**/_next/static/**", (route) => released.then(() => route.continue()));
    await keyboard.press("Control+k");
    await keyboard.type("eng-2\n");
    release(undefined);
    await expect(field(panel(ana), "Title")).toHaveValue("B");
  });

  await test.step("a composition neither submits nor closes", async () => {
    await keyboard.press("Control+k");
    await keyboard.type("set size\n");
    const box = field(palette, "Size");
    for (const key of ["Enter", "Escape"]) {
      await box.dispatchEvent("keydown", { key, isComposing: true });
      // As Safari sends it.
      await box.dispatchEvent("keydown", { key, keyCode: 229 });
    }
    const session = await ana.context().newCDPSession(ana);
    await session.send("Input.imeSetComposition", {
      text: "8",
      selectionStart: 1,
      selectionEnd: 1,
    });
    await keyboard.press("Enter");
    await keyboard.insertText("8");
    await expect(box).toHaveValue("8");
    await keyboard.press("Enter");
    await expect(field(panel(ana), "Size")).toHaveValue("8");
    await keyboard.press("Escape");
    await expect(panel(ana)).toBeHidden();
  });

  await test.step("a selection is changed at once, by one request", async () => {
    await keyboard.press("j");
    for (const key of ["Down", "Down", "Up"]) await keyboard.press(`Shift+Arrow${key}`);
    await expect(bar).toContainText("2 selected");
    const held = Promise.withResolvers();
    await ana.route("**/tasks.updateMany", (route) => held.promise.then(() => route.continue()));
    await keyboard.type("sdone\n");
    await expect(cards(ana, "Done")).toHaveText(["A", "B"]);
    await expect(link(ana, "B")).toBeFocused();
    held.resolve(undefined);
    await expect.poll(async () => (await workspace.getTask("ENG-2")).status).toBe("done");

    await link(ana, "C").click({ modifiers: ["Control"] });
    await expect(bar).toContainText("3 selected");
    await keyboard.press("Control+k");
    await audit(ana, palette);
    await keyboard.press("Escape");
    await keyboard.press("Control+Backspace");
    await expect(bar).toBeHidden();
    const trashed = toasts(ana).getByRole("status").filter({ hasText: "moved to the trash" });
    await button(trashed, "Undo").click();
    await expect(cards(ana, "Done")).toHaveText(["A", "B"]);
  });

  await test.step("select all reaches past what is loaded, up to the limit", async () => {
    await ana.goto(`${workspace.boardPath}?layout=list&q=status:backlog`);
    await expect(link(ana, "Later").first()).toBeVisible();
    await keyboard.press("Control+a");
    await keyboard.type("sin prog\n");
    await expect(toasts(ana)).toContainText("Only 1,000 tasks are selected");
    await expect(link(ana, "Later")).toHaveCount(1);
    await expect
      .poll(() => workspace.api("GET", "/tasks/count?q=status:in_progress&today=2026-01-01"))
      .toMatchObject({ total: 1_000 });
  });

  await keyboard.type("gs");
  await expect(ana).toHaveURL(/settings\/general/);
  await keyboard.press("?");
  await audit(ana, ana.getByRole("dialog", { name: "Keyboard shortcuts" }));
});

test("a cycle is planned, and tasks are created, found, assigned, split and closed, with no mouse", async ({
  ana,
  workspace,
}) => {
  const { keyboard } = ana;
  const bo = await workspace.addMember("Bo", "editor");
  const pointed: string[] = [];
  await ana.exposeFunction("onPointer", (type: string) => pointed.push(type));
  await ana.addInitScript(`
    for (const type of ["pointerdown", "pointermove", "mousedown", "touchstart", "wheel"])
      addEventListener(type, () => onPointer(type), true);
  `);
  await ana.goto(workspace.boardPath);
  await expect(ana.getByText("No tasks yet")).toBeVisible();

  await test.step("create", async () => {
    for (const title of ["Someday", "Write the docs", "Ship the importer"]) {
      await keyboard.type(`c${title}\n`);
      await expect(link(ana, title)).toBeFocused();
    }
  });

  await test.step("plan a cycle", async () => {
    await keyboard.type("gc");
    await expect(ana.getByText("No cycles yet")).toBeVisible();
    await keyboard.type("nLaunch\n");
    await expect(ana.getByText("No tasks in this cycle")).toBeVisible();
    await keyboard.type("gpeng\n");
    await expect(cards(ana, "Todo")).toHaveCount(3);
    await keyboard.type("jxjx");
    await keyboard.press("Shift+C");
    await keyboard.type("launch\n");
    await keyboard.press("Escape");
    await keyboard.type("gy");
    await expect(ana).toHaveURL(/cycles/);
    await expect(link(ana, "Write the docs")).toBeVisible();
    await expect(link(ana, "Someday")).toBeHidden();
  });

  await test.step("find and assign", async () => {
    await keyboard.press("Control+k");
    await keyboard.type("importer\n");
    await expect(field(panel(ana), "Title")).toHaveValue("Ship the importer");
    await keyboard.type("abo\n");
    await expect(button(panel(ana), /^Assignee: Bo/)).toBeFocused();
  });

  await test.step("split", async () => {
    await keyboard.press("Shift+S");
    await keyboard.type("Parse\nUpload\n");
    await expect(link(panel(ana), "Upload")).toBeVisible();
    await keyboard.press("Escape");
    await keyboard.press("Escape");
    await expect(panel(ana)).toBeHidden();
  });

  await test.step("close", async () => {
    await expect(link(ana, "Upload")).toBeVisible();
    await keyboard.press("Control+a");
    await keyboard.type("sdone\n");
  });

  const closed = { status: "done", cycle: 1 };
  await expect
    .poll(() => workspace.api("GET", "/tasks"))
    .toMatchObject({
      items: [
        { title: "Someday", status: "todo", cycle: null },
        { title: "Write the docs", ...closed },
        {
          title: "Ship the importer",
          ...closed,
          assignee: bo.email,
          subtasks: { done: 2, total: 2 },
        },
        { title: "Parse", ...closed, parent: "ENG-3" },
        { title: "Upload", ...closed, parent: "ENG-3" },
      ],
    });
  expect(pointed).toEqual([]);
});

test("a card that a key moves keeps the focus, and each column one card that Tab reaches", async ({
  ana,
  workspace,
}) => {
  await workspace.addTask("Left behind", { due: "2020-03-12" });
  await workspace.addTask("Moved");
  await workspace.addTask("Started", { status: "in_progress" });
  await ana.goto(workspace.boardPath);
  const stops = (title: string) =>
    ana.locator("[data-task]", { hasText: title }).locator("[tabindex='0']");
  await link(ana, "Moved").focus();
  await expect(stops("Left behind")).toHaveCount(0);
  await expect(stops("Started")).not.toHaveCount(0);

  await ana.keyboard.press("Alt+ArrowRight");
  await expect(cards(ana, "In progress")).toHaveText(["Moved", "Started"]);
  await expect(link(ana, "Moved")).toBeFocused();
  await expect(ana.locator("a:focus-visible")).toHaveText("Moved");
  await expect(stops("Started")).toHaveCount(0);
  await expect(link(ana, "Left behind")).toHaveAttribute("tabindex", "0");
  await expect(button(ana, /Overdue/)).toHaveAttribute("tabindex", "0");

  // The words that only a screen reader gets are not clipped, and must not widen their column.
  const list = column(ana, "Todo").getByRole("list");
  expect(await list.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
});
