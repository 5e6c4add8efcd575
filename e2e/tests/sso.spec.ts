import { expect } from "@playwright/test";
import { startProvider } from "@taskloom/api/testing/provider";
import { audit } from "../support/audit.ts";
import { test as base } from "../support/fixtures.ts";
import { startServer } from "../support/server.ts";
import { PASSWORD } from "../support/workspace.ts";

const test = base.extend<object, { provider: Awaited<ReturnType<typeof startProvider>> }>({
  provider: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      using provider = await startProvider();
      await use(provider);
    },
    { scope: "worker" },
  ],
  server: [
    async ({ provider }, use) => {
      // The provider answers nothing yet, which must not hold the start up.
      await using server = await startServer({
        TASKLOOM_OIDC_ISSUER: provider.issuer,
        TASKLOOM_OIDC_CLIENT_ID: provider.clientId,
        TASKLOOM_OIDC_CLIENT_SECRET: provider.clientSecret,
        TASKLOOM_OIDC_NAME: "Acme ID",
        TASKLOOM_OIDC_DOMAINS: "example.com",
      });
      provider.register(server.url);
      await use(server);
    },
    { scope: "worker", timeout: 120_000 },
  ],
});

test("people join, sign in and connect their accounts through a provider", async ({
  ana,
  workspace,
  openBrowser,
  provider,
  server,
}) => {
  async function invite() {
    const headers = { "x-taskloom-workspace": workspace.slug };
    const data = { role: "editor" };
    const answer = await ana.request.post("/api/trpc/invitations.create", { headers, data });
    return String(/"token":"(.+?)"/.exec(await answer.text())?.[1]);
  }
  const page = await openBrowser();
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  async function signOn(subject: string) {
    await page.getByRole("button", { name: "Continue with Acme ID" }).click();
    await page.getByLabel("Subject").fill(subject);
    await page.keyboard.press("Enter");
  }

  provider.people.set("bo", { email: "bo@example.com", email_verified: true, name: "Bo Chen" });
  await page.goto(`/invite#${await invite()}`);
  await signOn("bo");
  await expect(page.getByRole("navigation")).toContainText("Bo Chen");
  // This server has no model, and so no assistant.
  await expect(page.getByRole("navigation")).not.toContainText("Assistant");
  await page.goto(`/${workspace.slug}/settings/profile`);
  await expect(page.getByText("You can sign in with Acme ID.")).toBeVisible();
  await expect(page.getByLabel("Current password")).toHaveCount(0);

  const cy = { email: "cy@example.com", name: "Cy" };
  const data = { ...cy, password: PASSWORD, token: await invite() };
  await expect(await page.request.post("/api/trpc/invitations.signUp", { data })).toBeOK();
  await page.context().clearCookies();
  provider.people.set("cy", { ...cy, email_verified: true });
  await page.goto(`/sign-in?next=${workspace.boardPath}`);
  await signOn("cy");
  await audit(page, page.getByText("An account here already has your address."));
  await page.getByLabel("Email").fill(cy.email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Connect Acme ID" }).click();
  await expect(page).toHaveURL(workspace.boardPath);

  expect(origins).toEqual(new Set([server.url, provider.issuer]));
});
