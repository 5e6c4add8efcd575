import { execFile } from "node:child_process";
import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";

const kit = join(import.meta.dirname, "../packages/kit");
let project: string;

async function run(command: string, args: string[], cwd = project): Promise<string> {
  // On Windows, npm and pnpm are batch files, which only a shell can start.
  const shell = process.platform === "win32" && command !== process.execPath;
  return (await promisify(execFile)(command, args, { cwd, shell })).stdout;
}

const install = (spec: string) =>
  run("npm", ["install", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund", spec]);

/** Each expected error shows that the types arrived, since `any` would accept the line. */
const consumer = `
import { createContainer, createEmitter, map, ok, unwrapOrThrow } from "@taskloom/kit";
import type { CamelCase, Equal, Expect, RouteParams } from "@taskloom/kit/types";
import { createValidator } from "@taskloom/kit/validator";
import { z } from "zod";

export type Checks = [
  Expect<Equal<CamelCase<"due_date">, "dueDate">>,
  Expect<Equal<RouteParams<"/tasks/:key">, { key: string }>>,
];

// Exported, so that their inferred types must be nameable in a declaration file.
export const validator = createValidator(z.object({ title: z.string().min(1, "Required") }));
export const app = await createContainer()
  .provide("events", () => createEmitter<{ count: number }>())
  .build();

app.events.on("count", (count) => console.log(count, validator.validateField("title", { title: "" })));
app.events.emit("count", unwrapOrThrow(map(ok(20), (count) => count + 1)));

export function misuse() {
  // @ts-expect-error a wrong payload
  app.events.emit("count", "21");
  // @ts-expect-error a bad path
  validator.validateField("name", {});
}
`;

let installedAlone: string[];

beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), "taskloom-kit-"));
  await writeFile(join(project, "package.json"), '{ "private": true, "type": "module" }');
  await writeFile(join(project, "consumer.ts"), consumer);
  await run("pnpm", ["pack", "--out", join(project, "kit.tgz")], kit);
  await install("./kit.tgz");
  installedAlone = await readdir(join(project, "node_modules"));
  await install("zod@4");
});

afterAll(() => rm(project, { recursive: true, force: true }));

test("it brings type-fest, but not Zod", () => {
  expect(installedAlone).toContain("type-fest");
  expect(installedAlone).not.toContain("zod");
});

test("it holds built files, a README and a licence, and no sources or tests", async () => {
  const files = await readdir(join(project, "node_modules/@taskloom/kit"), { recursive: true });
  expect(files).toEqual(
    expect.arrayContaining(["README.md", "LICENSE", join("dist", "index.d.ts")]),
  );
  expect(files.filter((file) => /\.test|(?<!\.d)\.ts$/.test(file))).toEqual([]);
});

test("it runs on Node", async () => {
  expect(await run(process.execPath, ["consumer.ts"])).toBe("21 Required\n");
});

test.each([
  { moduleResolution: "nodenext", module: "nodenext" },
  { moduleResolution: "bundler", module: "esnext" },
])("it type-checks under $moduleResolution, with an ordinary lib", (resolution) => {
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    {
      ...resolution,
      target: "es2022",
      lib: ["es2022", "dom"],
      types: [],
      strict: true,
      declaration: true,
      skipLibCheck: false,
    },
    project,
  );
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([join(project, "consumer.ts")], options, host);
  // What Zod and type-fest declare is theirs to check.
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => /\/consumer\.ts$|\/@taskloom\/kit\/dist\//.test(fileName));
  expect(ours.length).toBeGreaterThan(10);
  const found = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  expect(ts.formatDiagnostics([...errors, ...found], host)).toBe("");
});
