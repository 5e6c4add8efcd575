import { expect, type Page } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { answered, test } from "../support/fixtures.ts";
import { button, field, link, panel } from "../support/screen.ts";

const html = (page: Page) => page.locator("html");

test.describe("in a Chinese browser", () => {
  test.use({ locale: "zh-CN" });

  test("the interface and both kinds of validation message are Chinese", async ({
    ana,
    workspace,
    errors,
  }) => {
    errors.allow(answered(409));
    const response = await ana.goto(workspace.boardPath);
    expect(await response?.text()).toContain('<html lang="zh-CN"');
    await expect(link(ana, "我的任务")).toBeVisible();

    await button(ana, "新建项目").click();
    const dialog = ana.getByRole("dialog", { name: "新建项目" });
    await button(dialog, "创建项目").click();
    await expect(field(dialog, "名称")).toHaveAccessibleDescription("此项为必填项。");

    // Only the server knows what is in the trash.
    await workspace.api("POST", "/projects", { key: "OLD", name: "Old" });
    await workspace.api("DELETE", "/projects/OLD");
    await field(dialog, "名称").fill("产品研发");
    await field(dialog, "标识").fill("OLD");
    await button(dialog, "创建项目").click();
    await expect(dialog.getByText("回收站中有项目使用了标识 OLD")).toBeVisible();
    await audit(ana, dialog);
  });

  test("a visitor switches to English and keeps what they typed", async ({
    page,
    workspace,
    errors,
  }) => {
    errors.allow(answered(401));
    await page.goto("/sign-in");
    await field(page, "邮箱").fill(workspace.owner.email);
    await button(page, "登录").click();
    await expect(page.getByText("此项为必填项。")).toBeVisible();
    await audit(page, button(page, "登录"));

    await page.getByRole("radio", { name: "English" }).check();
    await expect(field(page, "Email")).toHaveValue(workspace.owner.email);
    await expect(page.getByText("此项为必填项。")).toBeHidden();
    await field(page, "Password").fill("not the password");
    await button(page, "Sign in").click();
    await expect(page.getByText("The email address or the password is not right.")).toBeVisible();
  });
});

test("a chosen language survives a reload, and English fetches no Chinese", async ({
  ana,
  workspace,
}) => {
  const bodies: Promise<string>[] = [];
  ana.on("requestfinished", (request) => {
    if (["document", "script"].includes(request.resourceType()))
      bodies.push(request.response().then((response) => response?.text() ?? ""));
  });
  const hasChinese = async () =>
    (await Promise.all(bodies)).some((body) => body.includes("跟随浏览器"));

  await ana.goto(`/${workspace.slug}/settings/profile`);
  await field(ana, "Your name").fill("Not saved yet");
  expect(await hasChinese()).toBe(false);

  await button(ana, "Ana: account").click();
  await ana.getByRole("menu").getByText("简体中文").click();
  await expect(field(ana, "姓名")).toHaveValue("Not saved yet");
  await expect(html(ana)).toHaveAttribute("lang", "zh-CN");
  await expect.poll(hasChinese).toBe(true);
  ana.removeAllListeners("requestfinished");

  const response = await ana.reload();
  expect(await response?.text()).toContain('<html lang="zh-CN"');
  await expect(ana.getByRole("radio", { name: "简体中文" })).toBeChecked();
  await audit(ana, field(ana, "姓名"));

  await ana.getByRole("radio", { name: "跟随浏览器" }).check();
  await expect(field(ana, "Your name")).toBeVisible();
  expect(await (await ana.reload())?.text()).toContain('<html lang="en"');
});

test.describe("in a British browser", () => {
  test.use({ locale: "en-GB" });

  test("a due date that could be two days is asked about", async ({ ana, workspace }) => {
    const { key } = await workspace.addTask("Renew the domain");
    await ana.goto(`${workspace.boardPath}?task=${key}`);
    await button(panel(ana), /^Due date/).click();
    await expect(ana.getByRole("grid").getByRole("columnheader").first()).toHaveText("Mon");

    const input = ana.getByRole("combobox", { name: "Due date" });
    await input.fill("03/04/2040");
    await input.press("Enter");
    await expect(ana.getByText("Which date do you mean?")).toBeVisible();
    await expect(ana.getByRole("listbox").getByRole("option")).toHaveText([
      "3 April 2040",
      "4 March 2040",
    ]);
    await audit(ana, input);

    await input.press("ArrowDown");
    await input.press("Enter");
    await expect(button(panel(ana), /^Due date/)).toContainText("3 Apr 2040");
    await expect.poll(async () => (await workspace.getTask(key)).due).toBe("2040-04-03");
  });
});
