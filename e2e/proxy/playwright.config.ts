import { defineConfig } from "@playwright/test";
import usual from "../playwright.config.ts";
import { HOST } from "./nginx.ts";

const { args = [], ...launch } = usual.use?.launchOptions ?? {};

export default defineConfig({
  ...usual,
  testDir: ".",
  outputDir: "../test-results/proxy",
  workers: 1,
  use: {
    ...usual.use,
    launchOptions: {
      ...launch,
      args: [...args, `--host-resolver-rules=MAP ${HOST} 127.0.0.1`, "--no-proxy-server"],
    },
  },
});
