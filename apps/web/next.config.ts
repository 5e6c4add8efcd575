import path from "node:path";
import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // No image is resized on the server, so an install needs no native image library.
  images: { unoptimized: true },
  // `pnpm typecheck` checks the types; repeating that here would slow every first start.
  typescript: { ignoreBuildErrors: true },
  // The server listens on 127.0.0.1, and Next trusts only the name "localhost" by itself.
  allowedDevOrigins: ["127.0.0.1"],
  // Names the build in what a browser stores. Turborepo gives the hash of the sources.
  env: { TASKLOOM_BUILD: process.env["TURBO_HASH"] ?? "dev" },
  turbopack: {
    root: path.join(import.meta.dirname, "../.."),
    rules: {
      "{messages.ts,messages.zh.ts}": {
        // Those of `shared` have the same file name, but are functions.
        condition: { not: { content: /\bcatalog\(/ } },
        loaders: [path.join(import.meta.dirname, "loaders/compile-messages.js")],
      },
      "**/zod/v4/classic/schemas.js": {
        condition: "browser",
        loaders: [path.join(import.meta.dirname, "loaders/lean-zod.js")],
      },
    },
    resolveAlias: { "use-intl/format-message": "use-intl/format-message/format-only" },
  },
  experimental: {
    agentUpgrade: false,
    mcpServer: false,
    // The code of a page is loaded when it is first asked for: most are seldom opened.
    preloadEntriesOnStart: false,
    // Otherwise a link that cannot reach the server replaces the app with the browser's error page.
    useOffline: true,
    // These make a first load smaller: less dead code, shorter names, and files that compress better.
    turbopackCjsTreeShaking: true,
    turbopackCjsScopeHoisting: true,
    turbopackCrossModuleConstants: true,
    turbopackMangleExportNames: true,
    turbopackChunking: { minChunkSize: 100_000, maxMergeChunkSize: 300_000, maxChunkSize: 600_000 },
  },
};

export default config;
