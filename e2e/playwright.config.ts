import { defineConfig } from "@playwright/test";

const executablePath = process.env["TASKLOOM_CHROMIUM"];

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  // Each worker runs a server, a PostgreSQL and a browser.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    actionTimeout: 20_000,
    viewport: { width: 1440, height: 900 },
    locale: "en-US",
    reducedMotion: "reduce",
    // A worker fetches the whole app in each new browser, so only the tests of it have one.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      ...(executablePath && { executablePath }),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        // A name for loopback that is not a secure context.
        "--host-resolver-rules=MAP taskloom.test 127.0.0.1",
        // Or that name would go to the machine's proxy, if it has one.
        "--no-proxy-server",
      ],
    },
  },
});
