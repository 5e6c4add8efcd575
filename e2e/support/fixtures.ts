import { test as base, expect, type BrowserContext, type Page } from "@playwright/test";
import { startServer, type Server } from "./server.ts";
import { createWorkspace, PASSWORD, type Member, type Workspace } from "./workspace.ts";

interface Fixtures {
  workspace: Workspace;
  /** A page of the workspace's owner, signed in and still blank. */
  ana: Page;
  /** Opens a browser of its own, signed in if a member is given. */
  openBrowser: (member?: Member) => Promise<Page>;
  /** Any console error or breach of the content security policy fails the test, unless allowed. */
  errors: { allow: (pattern: RegExp) => void; watch: (context: BrowserContext) => Promise<void> };
}

/** How Chromium reports a request that was answered with `status`. */
export const answered = (status: number) => new RegExp(`responded with a status of ${status}`);

/** How Chromium reports a request that got no answer. */
export const UNANSWERED = /Failed to load resource: net::ERR_/;

async function signIn(page: Page, { email }: Member) {
  const data = { email, password: PASSWORD };
  await expect(await page.request.post("/api/trpc/accounts.signIn", { data })).toBeOK();
}

export const test = base.extend<Fixtures, { server: Server }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      await using server = await startServer();
      await use(server);
    },
    { scope: "worker", timeout: 120_000 },
  ],

  baseURL: ({ server }, use) => use(server.url),

  workspace: async ({ server }, use) => use(await createWorkspace(server)),

  errors: [
    async ({ context }, use) => {
      const seen: string[] = [];
      const allowed: RegExp[] = [];
      async function watch(watched: BrowserContext) {
        watched.on("weberror", (error) => seen.push(String(error.error().stack)));
        watched.on("console", (message) => {
          if (message.type() === "error") seen.push(`${message.text()} ${message.location().url}`);
        });
        // A breach that a script catches, such as a test for eval, reaches no console by itself.
        await watched.addInitScript(() =>
          addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
            console.error(`The policy ${violatedDirective} blocked ${blockedURI}`),
          ),
        );
      }
      await watch(context);
      await use({ watch, allow: (pattern) => allowed.push(pattern) });
      expect(seen.filter((text) => !allowed.some((pattern) => pattern.test(text)))).toEqual([]);
    },
    { auto: true },
  ],

  ana: async ({ page, workspace }, use) => {
    await signIn(page, workspace.owner);
    await use(page);
  },

  openBrowser: async ({ browser, errors }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (member) => {
      const context = await browser.newContext();
      contexts.push(context);
      await errors.watch(context);
      const page = await context.newPage();
      if (member) await signIn(page, member);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
