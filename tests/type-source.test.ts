import { cpSync, globSync, mkdtempDisposableSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { generateInto } from "../packages/db/scripts/generate-into.ts";
import { type Overlay, typeErrors } from "./support/type-errors.ts";

const at = (file: string) => path.resolve(import.meta.dirname, "..", file);

function edited(file: string, from: RegExp, to: string) {
  const text = readFileSync(file, "utf8");
  expect(text).toMatch(from);
  return text.replace(from, to);
}

/** What `generate` would write after an edit to `schema.prisma`. */
function generatedAfter(from: RegExp, to: string): Overlay {
  using copy = mkdtempDisposableSync(path.join(tmpdir(), "taskloom-types-"));
  cpSync(at("packages/db/prisma"), path.join(copy.path, "prisma"), { recursive: true });
  const schema = path.join(copy.path, "prisma/schema.prisma");
  writeFileSync(schema, edited(schema, from, to));
  generateInto(copy.path);

  return new Map(
    globSync("src/generated/**/*.ts", { cwd: copy.path }).map((file) => [
      at(`packages/db/${file}`),
      readFileSync(path.join(copy.path, file), "utf8"),
    ]),
  );
}

describe("the title column in schema.prisma", () => {
  const errors = (overlay: Overlay) => {
    const files = [at("packages/db/src/models.ts"), at("packages/api/src/tasks/store-task.ts")];
    const [models, operation] = typeErrors(at("packages/api"), files, overlay);
    return { models, operation };
  };
  const column = /^ {2}title(?= +String)/m;

  test("passes the type check under its own name", () => {
    expect(errors(generatedAfter(column, "  title"))).toEqual({ models: [], operation: [] });
  });

  test("fails it when renamed, in the tie to the shared schema and where the API writes it", () => {
    const { models, operation } = errors(generatedAfter(column, "  headline"));
    expect(models).toEqual(["Type 'false' does not satisfy the constraint 'true'."]);
    expect(operation).toContainEqual(expect.stringContaining("title"));
  });
});

describe("the title field of the shared task schema", () => {
  const schema = at("packages/shared/src/tasks/schema.ts");
  const errors = (name: string) => {
    const overlay = new Map([[schema, edited(schema, /\btitle:/g, `${name}:`)]]);
    const check = (workspace: string, file: string) =>
      typeErrors(at(workspace), [at(`${workspace}/${file}`)], overlay).flat();
    return {
      presenter: check("packages/api", "src/tasks/present.ts"),
      screen: check("apps/web", "src/features/views/rows/task-link.tsx"),
    };
  };

  test("passes the type check under its own name", () => {
    expect(errors("title")).toEqual({ presenter: [], screen: [] });
  });

  test("fails it when renamed, in the API's presenter and in a screen that shows it", () => {
    const { presenter, screen } = errors("headline");
    expect(presenter).toContainEqual(expect.stringContaining("'title' does not exist"));
    expect(screen).toContainEqual(expect.stringContaining("Property 'title' does not exist"));
  });
});
