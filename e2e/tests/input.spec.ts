import { expect, type Locator } from "@playwright/test";
import { answered, test } from "../support/fixtures.ts";
import { button, field, panel } from "../support/screen.ts";

async function expectErrorAt(control: Locator, message: RegExp) {
  await expect(control).toBeFocused();
  await expect(control).toHaveAttribute("aria-invalid", "true");
  await expect(control).toHaveAccessibleDescription(message);
}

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

test("letters typed before a clicked picker has come go into it, and are no shortcuts", async ({
  ana,
  workspace,
}) => {
  const { key } = await workspace.addTask("Slow");
  await ana.goto(`${workspace.boardPath}?task=${key}`);
  const labels = panel(ana).getByRole("button", { name: /^Labels/ });
  await expect(labels).toBeVisible();
  const arrival = Promise.withResolvers<undefined>();
  await ana.route("**/_next/static/**", (route) => arrival.promise.then(() => route.continue()));

  await labels.click();
  await ana.keyboard.type("perf");
  arrival.resolve(undefined);
  await expect(ana.getByRole("combobox")).toHaveValue("perf");
  await expect(ana.getByRole("dialog", { name: "Priority" })).toBeHidden();
});
