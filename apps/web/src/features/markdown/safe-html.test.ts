import { unwrapOrThrow } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tick } from "./checklists.ts";
import { createMarkdownRenderer } from "./safe-html.ts";

const render = createMarkdownRenderer({ done: "Done", todo: "Not done" });
const html = (source: string): string => unwrapOrThrow(render(source)).replaceAll("\n", "");
const NEW_TAB = 'target="_blank" rel="noopener noreferrer"';

test("raw HTML stays visible as text", () => {
  expect(html('<img src=x onerror="alert(1)">')).toBe(
    "<p>&lt;img src=x onerror=&quot;alert(1)&quot;&gt;</p>",
  );
});

test.each([
  "[a](javascript:alert(1))",
  "[a](JaVaScRiPt:alert(1))",
  "[a](&#106;avascript:alert(1))",
  "<javascript:alert(1)>",
  "[a]\n\n[a]: vbscript:x",
  "![a](data:image/png;base64,AAAA)",
  "[a](file:///notes.txt)",
])("%j makes no link", (source) => {
  expect(html(source)).not.toContain("<a");
});

test("only links to other sites open a new tab", () => {
  expect(html("https://example.com")).toBe(
    `<p><a href="https://example.com" ${NEW_TAB}>https://example.com</a></p>`,
  );
  expect(html("[a](//example.com)")).toContain(NEW_TAB);
  expect(html("[a](/acme/tasks/ENG-1)")).toBe('<p><a href="/acme/tasks/ENG-1">a</a></p>');
});

test("an image is a link, or only its text when it is inside one", () => {
  expect(html("![A *chart*](https://example.com/a.png)")).toBe(
    `<p><a href="https://example.com/a.png" ${NEW_TAB}>A chart</a></p>`,
  );
  expect(html("![](https://example.com/a.png)")).toContain(">https://example.com/a.png</a>");
  expect(html("[![Build](https://example.com/a.svg)](/ci)")).toBe('<p><a href="/ci">Build</a></p>');
});

test("headings start at level 3 and skip none", () => {
  const tags = html("### a\n# b\n#### c\n## d\n# e").match(/(?<=<\/?)h\d/g);
  expect(tags?.join(" ")).toBe("h3 h3 h3 h3 h4 h4 h4 h4 h3 h3");
});

test("a checklist has labelled boxes, and an escaped mark stays text", () => {
  expect(html("- [x] a\n- [ ] b\n- \\[x] c")).toBe(
    '<ul><li><input type="checkbox" disabled checked aria-label="Done">a</li>' +
      '<li><input type="checkbox" disabled aria-label="Not done">b</li><li>[x] c</li></ul>',
  );
});

describe("in a workspace", () => {
  const ANA = "0199aaaa-0000-7000-8000-000000000001";
  const surroundings = {
    nameOf: (id: string) => (id === ANA ? "Ana <Silva>" : undefined),
    addressOf: (key: string) => (key.startsWith("ENG-") ? `/acme/tasks/${key}` : undefined),
    tickable: true,
  };
  const shown = (source: string) => unwrapOrThrow(render(source, surroundings));

  test("a mention shows today's name, and is never a link", () => {
    expect(shown(`[@Ana](mention:${ANA})`)).toContain(
      "<span data-mention>@Ana &lt;Silva&gt;</span>",
    );
    const stranger = ANA.replace(/1$/, "2");
    expect(shown(`[@Bo](mention:${stranger}) [a](mention:${ANA}) ![b](mention:${ANA})`)).toBe(
      "<p>@Bo a b</p>\n",
    );
  });

  test("only a key of its own projects that stands alone is a link", () => {
    const source =
      "ENG-1, 见ENG-2。 UTF-8 `ENG-3` [ENG-4](/a) XENG-5 ENG-6a ENG-7.1 a/ENG-8 ENG-9.";
    expect(shown(source).match(/(?<=data-task=")[^"]+/g)).toEqual(["ENG-1", "ENG-2", "ENG-9"]);
  });

  test("only an attachment is loaded as an image", () => {
    const path = `/api/v1/attachments/${ANA}/content`;
    expect(shown(`![A "chart"](${path})`)).toContain(
      `<img src="${path}" alt="A &quot;chart&quot;"`,
    );
    expect(shown(`![](//example.com${path}) ![](/api/v1/events/stream)`)).not.toContain("<img");
  });

  test("a tick changes the one character of its own box", () => {
    const source = "```\r\n- [ ] code\r\n```\r> 1. [ ] a [ ]\n>    *  [X] b\n";
    const lines = shown(source).match(/(?<=data-line=")\d+/g) ?? [];
    expect(lines.map((line) => tick(source, Number(line)))).toEqual([
      source.replace("[ ] a", "[x] a"),
      source.replace("[X]", "[ ]"),
    ]);
  });
});

test("code and tables can be reached by keyboard, to scroll them", () => {
  expect(html("```html\n<b>\n```")).toBe('<pre tabindex="0"><code>&lt;b&gt;</code></pre>');
  expect(html("|a|\n|-|\n|~~b~~|")).toMatch(/^<table tabindex="0">.*<td><s>b<\/s><\/td>/);
});

test("whatever the source, every tag and attribute is one that the renderer writes", async () => {
  const piece = fc.constantFrom(
    ...[
      "[",
      "]",
      "(",
      ")",
      "![",
      "](",
      "<",
      ">",
      '"',
      "'",
      "`",
      "```",
      "\n",
      " ",
      "\\",
      "*",
      "# ",
      "- [x] ",
    ],
    ...[
      "|a|\n|:-|\n",
      "&quot;",
      "<script>",
      " onclick=",
      "javascript:",
      "https://example.com/",
      "a",
    ],
  );
  const known =
    /<\/?(?:p|a|em|strong|s|code|pre|br|hr|ul|ol|li|input|blockquote|h[3-6]|table|thead|tbody|tr|th|td)(?: (?:disabled|checked|style="text-align:\w+"|(?:href|title|target|rel|type|start|tabindex|aria-label|data-look)="[^"<>]*"))*>/g;
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
      const output = html(pieces.join(""));
      expect(output.replace(known, "")).not.toMatch(/[<>]/);
      expect(output).not.toMatch(/href="javascript:/i);
    }),
    { seed: 1, numRuns: 1_000 },
  );
});

test("a short text that asks for thousands of table cells is refused", () => {
  expect(render(`${"|a".repeat(90)}\n${"|-".repeat(90)}\n${"a\n".repeat(90)}`).ok).toBe(false);
});

describe("a text of the greatest length", () => {
  const fill = (unit: string) => unit.repeat(Math.floor(LIMITS.body / unit.length));
  const sparseTable = `${"|a".repeat(250)}\n${"|-".repeat(250)}\n${"a\n".repeat(250)}\n`;

  test.each(["`", "[a](", "\\", "a@", "http://", '"'])(
    "made of %j gives HTML in proportion to it",
    (unit) => {
      const result = render(`a ${fill(unit)}`);
      expect(result.ok ? result.value.length : 0).toBeLessThan(LIMITS.body * 10);
    },
  );

  test.each([
    ...["[", "![", "*a ", "_a", "<"].map((unit) => [JSON.stringify(unit), fill(unit)]),
    ["nested quotes", fill(">")],
    ["nested lists", `${fill("- ")}a`],
    ["nested emphasis", `${"*".repeat(99_000)}a${"*".repeat(99_000)}`],
    ["tables with missing cells", fill(sparseTable)],
    ["a long reference used often", `[a]: /${"x".repeat(150_000)}\n\n${"[a] ".repeat(10_000)}`],
    ["a long image used often", `[a]: /${"x".repeat(150_000)}\n\n${"![a] ".repeat(9_000)}`],
  ])("made of %s is refused", (_name, source) => {
    expect(render(source)).toMatchObject({ ok: false, error: { name: "RangeError" } });
  });

  test("made of asterisks that close nothing keeps every one", () => {
    expect(html(`a ${fill("*")}`)).toBe(`<p>a ${fill("*")}</p>`);
  });

  test("made of ordinary prose is rendered", () => {
    const section =
      "## Notes\n\nSome **bold** words, `code` and a [link](https://example.com).\n\n- One item\n\n";
    expect(render(fill(section.padEnd(200, "Plain words. ") + "\n\n")).ok).toBe(true);
  });
});
