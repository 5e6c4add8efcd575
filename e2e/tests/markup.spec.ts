import { expect, type Locator, type Page } from "@playwright/test";
import { addDays, PublishedForm, SavedView, today } from "@taskloom/shared";
import { test } from "../support/fixtures.ts";
import { button, cards, comment, field, link, panel, toasts } from "../support/screen.ts";
import type { Workspace } from "../support/workspace.ts";

/** Text that changes if it is read as an attribute, HTML, a message's pattern or Markdown. */
const marked = (name: string) => `"><x-tag>${name}{a}*b*&lt;`;

/** Runs in the page. An error on the console fails the test. */
function reportTags() {
  new MutationObserver(() => {
    const tag = document.querySelector("x-tag");
    if (tag) console.error(`Text became an element: ${tag.outerHTML}`);
  }).observe(document, { childList: true, subtree: true });
}

/** Waits until each of the texts is on the screen as it was written, or in an input. */
async function shows(scope: Page | Locator, names: string) {
  const written = () =>
    scope
      .locator("*:not(script, :has(script))")
      .evaluateAll((all) =>
        all.map((one) => ("value" in one ? String(one.value) : "") + one.textContent).join(),
      );
  const missing = (text: string) => names.split(" ").filter((name) => !text.includes(marked(name)));
  await expect.poll(async () => missing(await written())).toEqual([]);
}

/** Calls a procedure that only the browser has. */
async function call(page: Page, { slug }: Workspace, procedure: string, data: object) {
  const headers = { "x-taskloom-workspace": slug };
  const response = await page.request.post(`/api/trpc/${procedure}`, { headers, data });
  await expect(response).toBeOK();
  // This is how tRPC wraps every answer.
  return ((await response.json()) as { result: { data: unknown } }).result.data;
}

test.beforeEach(async ({ ana, workspace }) => {
  const { api, addTask, owner } = workspace;
  await ana.addInitScript(reportTags);
  await call(ana, workspace, "workspaces.update", { name: marked("workspace") });
  await call(ana, workspace, "accounts.updateProfile", { name: marked("person") });
  await api("PATCH", "/projects/ENG", { name: marked("project") });
  await api("PATCH", "/projects/ENG/statuses/todo", { name: marked("status") });
  const options = [{ value: "one", label: marked("option") }];
  const kind = { key: "kind", name: marked("field"), help: marked("help"), options };
  await api("POST", "/projects/ENG/fields", { ...kind, type: "select" });
  await api("POST", "/projects/ENG/fields", { key: "note", name: "Note", type: "text" });
  const days = { startsOn: addDays(today(), -1), endsOn: addDays(today(), 7) };
  await api("POST", "/projects/ENG/cycles", { name: marked("cycle"), ...days });
  await addTask(marked("title"), {
    status: "todo",
    labels: [marked("label")],
    assignee: owner.email,
    due: today(),
    cycle: 1,
    fields: { kind: "one", note: marked("value") },
  });
});

test("markup stays text wherever tasks are shown", async ({ ana, workspace }) => {
  const { api, addTask, boardPath, slug, owner } = workspace;
  await addTask(marked("child"), { parent: "ENG-1" });
  await api("PATCH", "/tasks/ENG-1", { fields: { note: marked("edited") } });
  await api("DELETE", `/tasks/${(await addTask(marked("trashed"))).key}`);
  const ben = await workspace.addMember("Ben", "editor");
  await ben.rest("POST", "/tasks", {
    project: "ENG",
    title: marked("sent"),
    assignee: owner.email,
  });
  const file = `/api/v1/tasks/ENG-1/attachments?name=${encodeURIComponent(marked("file"))}`;
  const headers = { authorization: `Bearer ${owner.token}`, "content-type": "text/html" };
  await expect(await ana.request.post(file, { headers, data: "<x-tag>" })).toBeOK();
  const settings = { project: "ENG", layout: "list", q: "fields.kind:one" };
  const view = SavedView.parse(await api("POST", "/views", { name: marked("view"), ...settings }));

  for (const [path, names] of Object.entries({
    [boardPath]: "workspace project status title label view",
    [`${boardPath}?layout=calendar`]: "title",
    [`${boardPath}/cycles`]: "cycle",
    [`${boardPath}/cycles/1`]: "cycle title",
    [`/${slug}/views/${view.id}`]: "view field option title",
    [`/${slug}/my-tasks`]: "title label",
    [`/${slug}/inbox`]: "sent",
    [`/${slug}/trash`]: "trashed",
    [`/${slug}/tasks/ENG-1`]: "title child person cycle field option value edited file",
  })) {
    await ana.goto(path);
    await shows(ana, names);
  }
  await expect.poll(() => ana.title()).toContain(marked("title"));

  await ana.goto(`${boardPath}/insights`);
  await field(ana, "Break down by").selectOption(marked("field"));
  await expect(ana.getByRole("application", { name: "Breakdown" })).toContainText("<x-tag>option");

  await ana.goto(boardPath);
  await link(ana, marked("title")).focus();
  for (const [key, typed, names] of [
    ["s", "", "status"],
    ["l", "", "label"],
    ["a", "", "person"],
    ["/", "x-tag", "title child"],
    ["ControlOrMeta+k", "x-tag", "title project view"],
  ] as const) {
    await ana.keyboard.press(key);
    await ana.getByRole("dialog").getByRole("combobox").fill(typed);
    await shows(ana.getByRole("dialog"), names);
    await ana.keyboard.press("Escape");
    await expect(ana.getByRole("dialog")).toHaveCount(0);
  }
});

test("markup stays text in the settings and on public pages", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  const settings = `/${workspace.slug}/settings`;
  const url = "http://127.0.0.1:9/hook";
  const hook = { url, events: ["task.*"], description: marked("hook"), enabled: false };
  await workspace.api("POST", "/webhooks", hook);
  await call(ana, workspace, "tokens.create", { name: marked("token") });
  const form = { project: "ENG", name: marked("form"), intro: marked("intro"), fields: ["kind"] };
  const { token } = PublishedForm.parse(await call(ana, workspace, "forms.create", form));

  await ana.goto(`${workspace.boardPath}/settings`);
  await shows(ana, "project status field form");
  await button(ana, `Delete ${marked("field")}`).click();
  await shows(toasts(ana), "field");
  await workspace.api("POST", "/projects/ENG/fields/kind/restore", {});
  for (const [page, names] of Object.entries({
    general: "workspace",
    profile: "person",
    labels: "label",
    tokens: "token",
    webhooks: "hook",
    members: "person",
  })) {
    await ana.goto(`${settings}/${page}`);
    await shows(ana.getByRole("main"), names);
  }

  await button(ana, "Invite").click();
  await button(ana, "Create link").click();
  const stranger = await openBrowser();
  await stranger.addInitScript(reportTags);
  await stranger.goto(await field(ana, "Invitation link").inputValue());
  await shows(stranger, "workspace");
  await stranger.goto(`/forms/${token}`);
  await shows(stranger, "form intro field help");

  await ana.goto(`${settings}/import`);
  const rows = [
    ["Title", "Due", marked("column")],
    [marked("row"), marked("date"), "1"],
    ["Other", "2026-03-12", "2"],
  ];
  const csv = rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`)).join("\n");
  await expect(ana.getByText("Drop a file here")).toBeVisible();
  await ana
    .locator("input[type=file]")
    .setInputFiles({ name: "<x-tag>.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await shows(ana, "column row");
  await button(ana, "Start import").click();
  await shows(ana.getByRole("region", { name: "Report" }), "date");
});

test("Markdown is shown, but not its HTML, scripts or remote pictures", async ({
  ana,
  workspace,
}) => {
  const tag = `<img src=x onerror="document.title='ran'">`;
  const markdown = [
    "**bold** and [a page](https://example.com/)",
    tag,
    "<script>document.title='ran'</script>",
    "[click](javascript:document.title='ran')",
    "![pixel](https://example.com/pixel.png)",
  ].join("\n\n");
  await workspace.addTask(tag, { description: markdown, labels: ["<b>label</b>"] });
  await ana.goto(workspace.boardPath);
  await expect(cards(ana, marked("status"))).toHaveText([tag, marked("title")]);
  await link(ana, tag).click();
  await comment(ana, markdown);

  await expect(panel(ana).getByRole("strong").filter({ hasText: "bold" })).toHaveCount(2);
  await expect(panel(ana).getByText("<script>document.title='ran'</script>")).toHaveCount(2);
  await expect(panel(ana).getByText("<b>label</b>")).toBeVisible();
  await expect(link(panel(ana), "a page").first()).toHaveAttribute("rel", /noopener|noreferrer/);
  await expect(ana.locator("img, [role=dialog] script, a[href^='javascript' i]")).toHaveCount(0);
  await expect(ana).not.toHaveTitle("ran");
});
