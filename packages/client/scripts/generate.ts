// Writes src/generated/routes.ts: the router's REST routes, with no server code behind them.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { restRoutes } from "@taskloom/api/routes";
import * as shared from "@taskloom/shared";

const names = new Map<unknown, string>(
  Object.entries(shared).map(([name, value]) => [value, name]),
);

const routes = restRoutes().flatMap(({ procedure, method, path, ...schemas }) => {
  const [input, output] = [names.get(schemas.input), names.get(schemas.output)];
  if (input && output) return [{ procedure, method, path, input, output }];
  console.error(`${procedure}: export its ${input ? "output" : "input"} from @taskloom/shared.`);
  process.exitCode = 1;
  return [];
});

// Inputs are checked by the server, so only their types are needed, and their code stays out.
const outputs = new Set(routes.map(({ output }) => output));
const inputs = new Set(routes.map(({ input }) => input).filter((name) => !outputs.has(name)));
const imports = [...[...outputs].sort(), ...[...inputs].sort().map((name) => `type ${name}`)];

const lines = [
  "// Written by scripts/generate.ts from the router. Do not edit.",
  `import {\n${imports.map((name) => `  ${name},\n`).join("")}} from "@taskloom/shared";`,
  'import type * as z from "zod";',
  'import type { RestRoute } from "../route.ts";',
  "",
  "export const REST_ROUTES: readonly RestRoute[] = [",
  ...routes.map(
    ({ procedure, method, path, output }) =>
      `  { procedure: "${procedure}", method: "${method}", path: "${path}", output: ${output} },`,
  ),
  "];",
  "",
  "/** What each public procedure takes and gives. */",
  "export interface Procedures {",
  ...routes.map(
    ({ procedure, input, output }) =>
      `  "${procedure}": { input: z.input<typeof ${input}>; output: z.output<typeof ${output}> };`,
  ),
  "}",
];

const folder = path.resolve(import.meta.dirname, "../src/generated");
mkdirSync(folder, { recursive: true });
writeFileSync(path.join(folder, "routes.ts"), `${lines.join("\n")}\n`);
