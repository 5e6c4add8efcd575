import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import type createNext from "next/dist/server/next.js";
import { z } from "zod";
import { withCompressedAssets } from "./compressed-assets.ts";
import type { Pages } from "./pages.ts";

/** Serves the production build in `dir` with Next, inside this process. */
export async function openBuiltPages(dir: string, address: URL): Promise<Pages & AsyncDisposable> {
  Object.assign(process.env, {
    // React and Next choose their code by this, and only their production code fits a build.
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // How Next's own standalone server passes the config of its build. Without it Next would
    // look for one in the folders above, which are the user's.
    __NEXT_PRIVATE_STANDALONE_CONFIG: await readBuildConfig(dir),
  });
  // Next is CommonJS, and its types describe a default export that an `import` does not get.
  const next = createRequire(import.meta.url)("next") as typeof createNext.default;
  const app = next({
    dir,
    dev: false,
    hostname: address.hostname,
    port: Number(address.port),
    // Next takes over a server's WebSocket upgrades and leaves them open. It gets one with no port.
    httpServer: createServer(),
  });
  // Next announces how long its config took to load, and no option stops it.
  const { log } = console;
  console.log = () => undefined;
  await app.prepare().finally(() => (console.log = log));
  return {
    handle: await withCompressedAssets(dir, app.getRequestHandler()),
    allowEval: false,
    [Symbol.asyncDispose]: () => app.close(),
  };
}

async function readBuildConfig(dir: string): Promise<string> {
  const manifest = await readFile(path.join(dir, ".next/required-server-files.json"), "utf8");
  return JSON.stringify(z.object({ config: z.unknown() }).parse(JSON.parse(manifest)).config);
}
