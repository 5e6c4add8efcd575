// Makes dist/, which is all that an installed Taskloom runs: the bundled command, and the pages.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  globSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";
import { build } from "esbuild";
import { leanPrisma } from "./lean-prisma.ts";

const cli = path.resolve(import.meta.dirname, "..");
const dist = path.join(cli, "dist");
const web = path.dirname(createRequire(import.meta.url).resolve("@taskloom/web/package.json"));
const api = path.join(cli, "../../packages/api");
const trpc = path.dirname(createRequire(`${api}/`).resolve("@trpc/server/package.json"));

/** Next and PostgreSQL are found at run time, with `require`, among the root's dependencies. */
async function bundleCommand(): Promise<void> {
  await build({
    entryPoints: {
      main: path.join(cli, "src/main.ts"),
      "import-thread": path.join(api, "src/imports/import-thread.ts"),
    },
    // Chunks stay beside main.js, because some code finds files relative to itself.
    outdir: dist,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node24",
    // Names are kept, so that a stack trace can be read with no source map.
    minifySyntax: true,
    // V8 keeps all source in memory, so comments and indentation go.
    minifyWhitespace: true,
    lineLimit: 200,
    plugins: [leanPrisma(dist)],
    // tRPC's own build imitates each `{ ...ctx }` for old browsers, at a tenth of a request's time.
    alias: { "@trpc/server": path.join(trpc, "src") },
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: {
      js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
    },
    logLevel: "warning",
  });
}

/** The best compression is too slow for a request, so the server sends these copies. */
async function compressAssets(): Promise<void> {
  const cwd = path.join(dist, "web/.next/static");
  const names = globSync("**/*.{js,css}", { cwd });
  await Promise.all(
    names.map(async (name) => {
      const file = path.join(cwd, name);
      await writeFile(`${file}.br`, await promisify(brotliCompress)(await readFile(file)));
    }),
  );
}

function buildPages(): void {
  const next = createRequire(`${web}/`).resolve("next/dist/bin/next");
  execFileSync(process.execPath, [next, "build"], {
    cwd: web,
    stdio: "inherit",
    env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
  });
}

function copyPages(): void {
  const [from, to] = [path.join(web, ".next"), path.join(dist, "web")];
  if (existsSync(path.join(from, "node_modules"))) {
    throw new Error(
      "A page uses a package that Next did not bundle: list it in transpilePackages.",
    );
  }
  const unneeded =
    /^(cache|dev|build|diagnostics|types|trace.*|lock|turbopack)$|\.(map|nft\.json)$/;
  cpSync(from, path.join(to, ".next"), {
    recursive: true,
    filter: (file) => !unneeded.test(path.relative(from, file)),
  });
  if (existsSync(path.join(web, "public"))) {
    cpSync(path.join(web, "public"), path.join(to, "public"), { recursive: true });
  }
}

/** It comes after the pages, since it lists their files. */
async function bundleServiceWorker(): Promise<void> {
  const built = path.join(dist, "web/.next");
  const files = readdirSync(path.join(built, "static"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => path.relative(built, path.join(parentPath, name)))
    .map((file) => `/_next/${file.replaceAll(path.sep, "/")}`);
  await build({
    entryPoints: [path.join(web, "worker/service-worker.ts")],
    outdir: path.join(dist, "web/public"),
    bundle: true,
    define: {
      BUILD: JSON.stringify(readFileSync(path.join(built, "BUILD_ID"), "utf8")),
      FILES: JSON.stringify(files),
    },
    logLevel: "warning",
  });
}

buildPages();
rmSync(dist, { recursive: true, force: true });
copyPages();
await bundleServiceWorker();
await bundleCommand();
await compressAssets();
// Written last: it tells `pnpm start` that this build is whole, and which sources it is from.
writeFileSync(path.join(dist, "source-hash"), process.env.TURBO_HASH ?? "");
