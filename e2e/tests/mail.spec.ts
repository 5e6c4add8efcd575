import { expect } from "@playwright/test";
import { startMailbox } from "@taskloom/api/testing/mailbox";
import { audit } from "../support/audit.ts";
import { test as base } from "../support/fixtures.ts";
import { startServer } from "../support/server.ts";

const test = base.extend<object, { mailbox: Awaited<ReturnType<typeof startMailbox>> }>({
  mailbox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      await using mailbox = await startMailbox();
      await use(mailbox);
    },
    { scope: "worker" },
  ],
  server: [
    async ({ mailbox }, use) => {
      await using server = await startServer({
        TASKLOOM_SMTP_URL: mailbox.smtpUrl,
        TASKLOOM_MAIL_FROM: "Taskloom <tasks@example.com>",
      });
      await use(server);
    },
    { scope: "worker", timeout: 120_000 },
  ],
});

test("someone resets their password by mail, and chooses what else is mailed", async ({
  page,
  workspace,
  mailbox,
}) => {
  await page.goto("/sign-in");
  await page.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(page.getByRole("heading", { name: "Reset your password" })).toBeVisible();
  await page.getByLabel("Email").fill(workspace.owner.email);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Check your mail" })).toBeVisible();

  await expect.poll(() => mailbox.mails).toHaveLength(1);
  await page.goto(String(/http\S+/.exec(mailbox.mails[0].text)));
  const password = page.getByLabel("New password");
  await audit(page, password);
  await password.fill("a brand new password");
  await password.press("Enter");

  await page.getByRole("link", { name: "Inbox" }).click();
  await page.getByRole("link", { name: /Notifications/ }).click();
  const mentions = page.getByLabel("Someone mentions you");
  await mentions.uncheck();
  await expect
    .poll(() => workspace.api("GET", "/inbox/settings"))
    .toEqual({ mail: ["assigned", "commented", "due"], language: "en" });
  await audit(page, mentions);
});
