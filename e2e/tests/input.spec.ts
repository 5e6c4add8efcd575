import { expect, type Locator } from "@playwright/test";
import { answered, test } from "../support/fixtures.ts";
import { button, cards, comment, field, link, panel } from "../support/screen.ts";

async function expectErrorAt(control: Locator, message: RegExp) {
  await expect(control).toBeFocused();
  await expect(control).toHaveAttribute("aria-invalid", "true");
  await expect(control).toHaveAccessibleDescription(message);
}

test("markup in what people write stays text", async ({ ana, workspace }) => {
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
  await expect(cards(ana, "Todo")).toHaveText([tag]);
  await link(ana, tag).click();
  await comment(ana, markdown);

  await expect(panel(ana).getByRole("strong").filter({ hasText: "bold" })).toHaveCount(2);
  await expect(panel(ana).getByText("<script>document.title='ran'</script>")).toHaveCount(2);
  await expect(panel(ana).getByText("<b>label</b>")).toBeVisible();
  await expect(link(panel(ana), "a page").first()).toHaveAttribute("rel", /noopener|noreferrer/);
  await expect(ana.locator("img, [role=dialog] script, a[href^='javascript' i]")).toHaveCount(0);
  await expect(ana).not.toHaveTitle("ran");
});

test("a form's errors, the server's too, show at the field, which takes the focus", async ({
  ana,
  workspace,
  errors,
}) => {
  errors.allow(answered(409));
  await ana.goto(workspace.boardPath);
  await button(ana, "New project").click();
  const dialog = ana.getByRole("dialog", { name: "New project" });
  const [name, key] = [field(dialog, "Name"), field(dialog, "Key")];
  const submit = () => button(dialog, "Create project").click();

  await submit();
  await expectErrorAt(name, /This is required/);
  await name.fill("Operations");
  await key.fill("9");
  await submit();
  await expectErrorAt(key, /starting with a letter/);
  await key.fill("ENG");
  await submit();
  await expectErrorAt(key, /Another project has the key ENG/);
  await expect(name).toHaveValue("Operations");

  await key.fill("OPS");
  await submit();
  await expect(ana).toHaveURL(`/${workspace.slug}/projects/OPS`);
});

test("a title past the limit is refused at the field, and its text is kept", async ({
  ana,
  workspace,
}) => {
  await ana.goto(workspace.boardPath);
  await button(ana, "New task in Todo").click();
  const title = field(ana.getByRole("dialog", { name: "New task" }), "Title");
  await title.fill("x".repeat(1_001));
  await button(ana, "Create task").click();
  await expectErrorAt(title, /at most 1,000 characters/);
  await expect(title).toHaveValue("x".repeat(1_001));
  expect(await workspace.api("GET", "/tasks")).toMatchObject({ items: [] });
});

test("what is typed before the dialog has loaded reaches its title", async ({ ana, workspace }) => {
  await workspace.addTask("First");
  await ana.goto(workspace.boardPath);
  await expect(ana.getByRole("link", { name: "First" })).toBeVisible();
  const { promise: released, resolve: release } = Promise.withResolvers();
  await ana.route("**/_next/static/**", (route) => released.then(() => route.continue()));

  await ana.keyboard.type("cFix the");
  release(undefined);
  const title = ana
    .getByRole("dialog", { name: "New task" })
    .getByRole("textbox", { name: "Title" });
  await expect(title).toBeFocused();
  await ana.keyboard.type(" login");
  await expect(title).toHaveValue("Fix the login");
});
