import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { DOCUMENTED } from "../packages/shared/test/limits.ts";
import { compileExamples } from "./support/compile-examples.ts";
import { brokenLinksIn, examplesIn } from "./support/markdown.ts";

const root = join(import.meta.dirname, "..");
const pages = globSync(["*.md", "docs/**/*.md", "packages/*/README.md"], { cwd: root });

test("every TypeScript example compiles", () => {
  const examples = pages.flatMap((page) => examplesIn(join(root, page)));
  expect(examples).not.toEqual([]);
  expect(compileExamples(examples, root)).toEqual([]);
});

test.each(pages)("the links and images of %s lead somewhere", (page) => {
  expect(brokenLinksIn(join(root, page), root)).toEqual([]);
});

test("a test reads the figure of every limit", () => {
  const read = (file: string) => readFileSync(join(root, file), "utf8");
  const tests = globSync(["{apps,packages}/*/src/**/*.test.ts", "tests/*.test.ts"], { cwd: root });
  const named = tests.flatMap((file) =>
    Array.from(read(file).matchAll(/\b(?:limit|documented)\(\s*"(.+?)"/g), ([, what]) => what),
  );
  expect(new Set(named)).toEqual(new Set(DOCUMENTED.keys()));
  // Every row has a figure, and a name of its own.
  expect(read("docs/limits.md").match(/^\| (?!What |---)/gm)).toHaveLength(DOCUMENTED.size);
});

describe("the checks themselves", () => {
  function writePage(...lines: string[]) {
    const folder = mkdtempSync(join(tmpdir(), "taskloom-docs-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const page = join(folder, "page.md");
    writeFileSync(page, lines.join("\n"));
    return { folder, page };
  }

  test("a bad example is reported at its line", () => {
    const { page } = writePage(
      "```ts",
      'import { sleep } from "@taskloom/kit";',
      'const wait = sleep("long");',
      "```",
      "```sh",
      "not TypeScript",
      "```",
      "- In a list, and apart from the first:",
      "  ```tsx",
      "  <p>{String(wait)}</p>;",
      "  ```",
    );
    expect(compileExamples(examplesIn(page), root)).toEqual([
      expect.stringMatching(/page\.md:3 Argument of type 'string' is not assignable/),
      expect.stringMatching(/page\.md:10 Cannot find name 'wait'/),
    ]);
  });

  test("a bad link, image or anchor is reported", () => {
    const { folder, page } = writePage(
      "# The `using` keyword & more",
      "## Twice",
      "## Twice",
      "[a](#the-using-keyword--more) [b](page.md#twice-1) [c](/page.md) [d](https://example.com)",
      "`[not a link](code.md)`",
      "[e](gone.md) [f](#twice-2) [g](Page.md) [h](..) ![i](gone.png) [j][reference]",
      '<img src="gone.svg">',
      "",
      "[reference]: page.md#gone",
    );
    expect(brokenLinksIn(page, folder)).toEqual([
      "gone.md",
      "#twice-2",
      "Page.md",
      "..",
      "gone.png",
      "page.md#gone",
      "gone.svg",
    ]);
  });
});
