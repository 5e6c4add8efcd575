// Makes dist/: one module and one declaration file, with the kit and the shared schemas inside.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "rolldown";
import { dts } from "rolldown-plugin-dts";

const client = path.resolve(import.meta.dirname, "..");
const dist = path.join(client, "dist");
const manifest: { dependencies: object } = JSON.parse(
  readFileSync(path.join(client, "package.json"), "utf8"),
);

function node(...args: string[]): void {
  // `pnpm pack` prints the tarball's name on standard output, and scripts read it from there.
  execFileSync(process.execPath, args, { cwd: client, stdio: ["ignore", 2, 2] });
}

// A checkout that has been built has the routes of the server that it runs.
if (!existsSync(path.join(client, "src/generated"))) node("../../scripts/turbo.ts", "generate");
// Only the declarations are wanted here. Checking them is the job of `pnpm typecheck`.
const compiler = createRequire(import.meta.url).resolve("@typescript/native/package.json");
node(path.join(compiler, "../bin/tsc"), "--build", "--noCheck");

const common = {
  cwd: client,
  platform: "neutral",
  tsconfig: false,
  external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
  treeshake: { moduleSideEffects: false },
} as const;

rmSync(dist, { recursive: true, force: true });
await build({
  ...common,
  input: "src/index.ts",
  resolve: { mainFields: ["module", "main"] },
  transform: { target: "es2022" },
  output: { dir: dist },
});
await build({
  ...common,
  input: path.join(client, ".types/index.d.ts"),
  plugins: [
    {
      // The workspaces export their source, and `tsc` has just written their declarations.
      name: "workspace-declarations",
      resolveId: {
        order: "pre",
        handler(specifier, importer = "") {
          if (specifier.startsWith(".")) {
            return path.join(path.dirname(importer), specifier.replace(/\.[jt]s$/, ".d.ts"));
          }
          const [, name, entry = ""] = /^@taskloom\/([^/]+)(.*)$/.exec(specifier) ?? [];
          if (name) return path.join(client, "..", name, ".types", entry, "index.d.ts");
          // Another library stays an import, which is dropped unless a public type needs it.
          return path.isAbsolute(specifier) ? specifier : { id: specifier, external: true };
        },
      },
    },
    dts({ dtsOnly: true, tsconfig: false }),
  ],
  // Brings `Disposable` to consumers whose own `lib` lacks it.
  output: { dir: dist, postBanner: '/// <reference lib="esnext.disposable" />' },
});
