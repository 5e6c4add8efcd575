import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { chmod, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { examplesIn, scriptsIn } from "./support/markdown.ts";
import { cleanEnv, createOwner, driver, rest, root } from "./support/taskloom.ts";

// One outside project and one server. The tests follow the manual in order, and build on each other.
const project = await mkdtemp(path.join(tmpdir(), "taskloom-sdk-"));
const inProject = (...names: string[]) => path.join(project, ...names);
const installed = inProject("node_modules/@taskloom/client");
const bin = path.join(root, "bin/taskloom.js");
// pnpm's NODE_PATH would let the project borrow packages from the checkout.
const env = { ...cleanEnv, NODE_PATH: undefined, XDG_CONFIG_HOME: inProject("config") };
const stops: (() => Promise<void>)[] = [];
const taskloom = driver(
  [process.execPath, bin],
  { cwd: project, env },
  (stop) => void stops.push(stop),
);
let url: string;
let token: string;
let node20: string;
let problems: string[];

async function exec(program: string, args: string[], options = {}) {
  return (await promisify(execFile)(program, args, { cwd: project, env, ...options })).stdout;
}

const login = () => ({ env: { ...env, TASKLOOM_URL: url, TASKLOOM_TOKEN: token } });
const forOurServer = (code: string) => code.replaceAll("https://tasks.example.com", url);

/** A Node.js 20 on `PATH`. Unpacking one is slow, so that is for machines that have none. */
async function findNode20() {
  for (const folder of new Set(process.env.PATH.split(path.delimiter))) {
    const node = path.resolve(folder, "node");
    if (existsSync(node) && (await exec(node, ["--version"]).catch(() => "")).startsWith("v20."))
      return node;
  }
  return undefined;
}

async function install() {
  await writeFile(inProject("package.json"), '{ "private": true, "type": "module" }');
  await exec("pnpm", ["--dir", "packages/client", "pack", "--out", inProject("sdk.tgz")], {
    cwd: root,
  });
  const found = await findNode20();
  const { platform, arch } = process;
  const node = `${platform === "darwin" && arch === "arm64" ? "node-bin" : "node"}-${platform}-${arch}`;
  const flags = ["--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"];
  await exec("npm", ["install", ...flags, "./sdk.tgz", ...(found ? [] : [`${node}@20`])]);
  node20 = found ?? inProject("node_modules/.bin/node");
}

async function serve() {
  const data = ["--data", inProject("data")];
  ({ url } = await taskloom.serve(data));
  ({ token } = JSON.parse((await taskloom.run([...createOwner, ...data])).stdout));
  const options = [{ value: "minor" }, { value: "major" }];
  for (const [route, body] of [
    ["", { key: "ENG", name: "Engineering" }],
    ["/ENG/fields", { key: "severity", name: "Severity", type: "select", options, required: true }],
    ["/ENG/fields", { key: "points", name: "Points", type: "number" }],
    ["", { key: "OPS", name: "Operations" }],
    ["/OPS/fields", { key: "cost", name: "Cost", type: "money", currency: "EUR" }],
  ])
    await rest(url, token, `/projects${route}`, body);
}

const examples = examplesIn(path.join(root, "docs/sdk.md")).map((example) => ({
  ...example,
  file: example.name ?? `line-${example.line}`,
}));
const [types, ...written] = examples;

/** Runs typegen for the manual's workspace, then again once it has awkward names too. */
async function generate() {
  const typegen = (file: string, ...flags: string[]) =>
    taskloom.run(["typegen", "--out", `${file}.ts`, ...flags], login());
  expect(await typegen(types.file)).toMatchObject({ status: 0 });

  await rest(url, token, "/projects", { key: "BARE", name: "No fields" });
  await rest(url, token, "/projects", { key: "ODD", name: odd });
  await rest(url, token, "/projects/ODD/statuses", { key: "1st", name: odd, category: "started" });
  for (const field of [
    { key: "class", type: "select", options: [{ value: odd }], help: odd },
    { key: "filled", type: "text", required: true, default: odd },
    { key: "later", type: "text", requiredIn: ["done"] },
  ])
    await rest(url, token, "/projects/ODD/fields", { name: odd + field.key, ...field });
  expect(await typegen(types.file, "--check")).toMatchObject({ status: 1 });
  expect(await typegen("odd.gen")).toMatchObject({ status: 0 });
}

const odd = "*/ export const broken = \"\\`${1}' /* @ts-nocheck\n// \u2028\u202e 名称";
const oddCalls = [
  `project: "ODD", status: "1st", fields: { class: ${JSON.stringify(odd)} }`,
  `project: "BARE"`,
  `project: "ENG", fields: { severity: "huge" }`,
  `project: "ENG", fields: { points: 1 }`,
  `project: "ENG", fields: { severity: "major", cost: 1 }`,
].map((input) => `await taskloom.tasks.create({ title: "A", ${input} });`);

beforeAll(async () => {
  await Promise.all([install(), serve().then(generate)]);
  problems = await compile({
    ...Object.fromEntries(written.map(({ file, code }) => [`${file}.ts`, forOurServer(code)])),
    "node.d.ts": "declare const process: { env: Record<string, string | undefined> };",
    "odd.ts": `import { createClient } from "@taskloom/client";
      import type { Workspace } from "./odd.gen.js";
      const taskloom = createClient<Workspace>({ url: "", token: "" });
      ${oddCalls.join("\n")}`,
  });
});

afterAll(async () => {
  await Promise.all(stops.map((stop) => stop()));
  await rm(project, { recursive: true, force: true });
});

/** Writes files into the project, compiles them as a stranger's `tsc` would, and gives the errors. */
async function compile(files: Record<string, string>) {
  for (const [name, code] of Object.entries(files)) await writeFile(inProject(name), code);
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...{ module: "nodenext", target: "es2022", lib: ["es2022", "dom"], types: [] },
      ...{ strict: true, declaration: true, skipLibCheck: false },
    },
    project,
  );
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(
    Object.keys(files).map((name) => inProject(name)),
    options,
    host,
  );
  // Zod's declarations are its own to check. Emitting the whole program would check them too.
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !/\/(zod|typescript)\//.test(fileName))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...program.emit(file).diagnostics,
    ])
    .map((problem) => ts.formatDiagnostic(problem, host));
}

const isMistake = (problem: string) => /\bodd\.ts\(/.test(problem);

test("the package is one module and its types, with no server code", async () => {
  expect(await readdir(inProject("node_modules/@taskloom"))).toEqual(["client"]);
  expect((await readdir(installed, { recursive: true })).sort()).toEqual([
    ...["LICENSE", "README.md", "dist", "dist/index.d.ts", "dist/index.js", "package.json"],
  ]);
  for (const file of ["index.js", "index.d.ts"]) {
    const text = await readFile(path.join(installed, "dist", file), "utf8");
    const imports = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    expect(["zod", "eventsource-parser"]).toEqual(expect.arrayContaining(imports));
  }
  // The bundler names the source of each part.
  const code = await readFile(path.join(installed, "dist/index.js"), "utf8");
  expect(new Set(code.match(/(?<=^\/\/ \.\.\/)\w+/gm))).toEqual(new Set(["kit", "shared"]));
});

test("the SDK's manual holds: typegen writes its types, and its examples compile and run on Node 20", async () => {
  expect(`// ${types.file}.ts\n${await readFile(inProject(`${types.file}.ts`), "utf8")}`).toBe(
    `${types.code}\n`,
  );
  expect(problems.filter((problem) => !isMistake(problem))).toEqual([]);

  // One process runs them all. Each starts when the one before has left nothing running.
  const scripts = written.filter(({ name }) => !name);
  const runner = `import { once } from "node:events";
    console.log(process.versions.node.split(".")[0]);
    for (const file of process.argv.slice(1)) {
      console.log(file);
      await import("./" + file + ".js");
      setImmediate(() => {});
      await once(process, "beforeExit");
    }`;
  const args = ["--input-type=module", "--eval", runner, ...scripts.map(({ file }) => file)];
  const promised = scripts.flatMap(({ file, code }) => [
    file,
    ...Array.from(code.matchAll(/\/\/ prints: (.*)/g), ([, line]) => line),
  ]);
  expect((await exec(node20, args, login())).split("\n")).toEqual(["20", ...promised, ""]);
});

test("awkward names stay text, and the three mistakes fail for their own reasons", async () => {
  expect(problems.filter(isMistake)).toEqual([
    expect.stringMatching(/'"huge"' is not assignable to type '"m..or" \| "m..or"'/),
    expect.stringContaining("'severity' is missing"),
    expect.stringContaining("'number' is not assignable to type 'FieldOfAnotherProject'"),
  ]);
  expect(await readFile(inProject("odd.gen.js"), "utf8")).not.toContain("broken");
  expect(await readFile(inProject("odd.gen.ts"), "utf8")).toContain("名称");
});

test("the CLI's manual holds: its examples run", async () => {
  await mkdir(inProject("bin"));
  await writeFile(
    inProject("bin/taskloom"),
    `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`,
  );
  await chmod(inProject("bin/taskloom"), 0o755);
  await writeFile(inProject("token.txt"), `${token}\n`);
  const script = forOurServer(scriptsIn(path.join(root, "docs/cli.md")).join("\n"));
  const PATH = [inProject("bin"), process.env.PATH].join(path.delimiter);

  const printed = await exec("sh", ["-ec", script], { env: { ...env, PATH } });
  expect(printed).toContain("  Steps: open a task, press **Save**.\n");
  expect(printed).toMatch(/^ENG-2 +todo +ana@example\.com +Slow search$/m);
  expect(JSON.parse(await readFile(inProject("major.json"), "utf8"))).toMatchObject([
    { key: "ENG-1", status: "in_progress", labels: ["bug"], fields: { points: 3 } },
  ]);
});

test("a client command loads none of the server", async () => {
  const hook = `import { registerHooks } from "node:module";
    registerHooks({ load: (url, context, next) => (console.log(url), next(url, context)) });`;
  const args = [
    "--import",
    `data:text/javascript,${encodeURIComponent(hook)}`,
    bin,
    "task",
    "list",
  ];
  const loaded = (await exec(process.execPath, args, login())).match(/^file:.*/gm);
  const dist = path.join(root, "apps/cli/dist");
  const built = (await readdir(dist)).filter((name) => name.endsWith(".js"));

  // A word that only each of these has: the API, Prisma, PostgreSQL, the importers and the server.
  const words = ["event_log", "PrismaClient", "postmaster.pid", "idList", "/readyz"];
  async function wordsIn(files) {
    const code = (await Promise.all(files.map((file) => readFile(file, "utf8")))).join("\n");
    return words.filter((word) => code.includes(word));
  }
  expect(await wordsIn(built.map((name) => path.join(dist, name)))).toEqual(words);
  expect(loaded).toContainEqual(expect.stringContaining("client-commands"));
  expect(await wordsIn(loaded.map((file) => new URL(file)))).toEqual([]);
});

test("watch ends with status 0 on Ctrl-C, and when its reader leaves", async () => {
  const [stopped, piped] = [taskloom.start(["watch"], login()), taskloom.start(["watch"], login())];
  for (const { output } of [stopped, piped])
    await vi.waitFor(() => expect(output.stderr).toContain("Watching"), 60_000);
  piped.child.stdout.destroy();
  await rest(url, token, "/tasks", { project: "OPS", title: "Last" });
  for (const ended of await Promise.all([piped.ended, stopped.pressCtrlC()]))
    expect(ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Watching.*\n$/) });
});
