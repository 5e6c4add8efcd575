import { mentionOf, mentionsIn } from "@taskloom/shared";
import * as fc from "fast-check";
import { EditorState } from "prosemirror-state";
import { describe, expect, test } from "vitest";
import { meaningOf } from "./meaning.ts";
import { openText } from "./open-text.ts";
import { schema } from "./schema.ts";
import { writeText } from "./write-text.ts";

const { nodes, marks } = schema;
const ANA = "0199aaaa-0000-7000-8000-000000000001";
const MENTION = mentionOf({ id: ANA, name: "Ana" });

const BLOCKS = [
  "Plain words,  two spaces and a hard break  \nhere",
  "__Strong__ and _slanted_, \\*starred\\*, &copy; and ~~gone~~",
  "  An indented paragraph with ``a ` tick``",
  `Ask ${MENTION} about ENG-1 at https://example.com/a_b or <https://example.com>`,
  "A [reference][Docs], a [docs] shortcut and ![a chart](/a.png 'Title')",
  "[docs]: https://example.com/docs  'The docs'\n[other]: </a b>",
  "Setext\n===",
  "##   Closed heading ##",
  "* star\n*   wide\n    + nested\n\t\t- tabbed",
  "- [ ] open\n- [X] done\n\n  more",
  "3) three\n3) again\n   ```js\n   code\n   ```",
  "> quoted\nlazy\n>> deeper",
  "|a|b|\n|:-|-:|\n|1 \\| 2|`x`|",
  "a | b\n--|--\n1 | 2 | spare",
  "~~~~ text\n```\n\n  kept  \n~~~~",
  "    indented\n\tcode",
  "<details open>\n  <summary>Raw</summary>\n</details>",
  "<!-- a note -->",
  "* * *",
  "```\nnever closed",
];

const gap = fc.constantFrom("\n\n", "\n\n", "\n\n\n", "\n \t\n", "\n");
const text = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...BLOCKS), gap), { minLength: 1, maxLength: 6 }),
    fc.boolean(),
  )
  .map(([parts, crlf]) =>
    parts
      .flat()
      .join("")
      .replaceAll("\n", crlf ? "\r\n" : "\n"),
  );
const SIGNS = [
  "*",
  "**",
  "_",
  "~~",
  "`",
  "[",
  "]",
  "(",
  ")",
  "<",
  ">",
  "!",
  "\\",
  "#",
  "-",
  "+",
  "|",
  "=",
  ":",
  "&amp;",
  "1.",
  "[x]",
  " ",
  " ",
  "a",
  "b",
  "好",
  "，",
  "\u3000",
  "😀",
  "http://a.co/",
];
const signs = (extra: string[] = []) =>
  fc
    .array(fc.constantFrom(...SIGNS, ...extra), {
      minLength: 1,
      maxLength: extra.length > 0 ? 30 : 4,
      size: "max",
    })
    .map((all) => all.join(""));
const noise = signs(["\n", "\n", "\n\n", "\r\n", "- ", "> ", "    ", "```", "\t", "[a]: /b\n"]);
const seeded = { seed: 1, numRuns: 300 };

const paragraph = (...content) => nodes.paragraph.create(null, content);
const withBlocks = (blocks) => nodes.doc.create(null, blocks);
const meanings = (doc) => doc.children.map(meaningOf).filter(Boolean);

test("any text that is opened and closed is the same, even if a key was typed and deleted", async () => {
  await fc.assert(
    fc.property(fc.oneof(text, noise), (markdown) => {
      const opened = openText(markdown);
      opened.doc.check();
      expect(opened.blocks.map((block) => block.gap + block.text).join("") + opened.tail).toBe(
        markdown,
      );
      expect(writeText(opened.doc, opened)).toBe(markdown);
      expect(writeText(schema.nodeFromJSON(opened.doc.toJSON()), opened)).toBe(markdown);
    }),
    seeded,
  );
});

test("typing in one block leaves every byte of the others, and reads back as typed", async () => {
  await fc.assert(
    fc.property(text, fc.nat(), signs(), (markdown, pick, typed) => {
      const opened = openText(markdown);
      const places: number[] = [];
      opened.doc.descendants((node, at) => {
        if (node.isTextblock && node.type !== nodes.raw) places.push(at + 1);
      });
      fc.pre(places.length > 0);
      const at = places[pick % places.length];
      const { doc } = EditorState.create({ doc: opened.doc }).tr.insertText(`${typed}x`, at);
      const result = writeText(doc, opened);

      const edited = doc.resolve(at).index(0);
      const source = (blocks) => blocks.map((block) => block.gap + block.text).join("");
      const before = source(opened.blocks.slice(0, edited));
      const after = source(opened.blocks.slice(edited + 1)).trimStart();
      expect(result.slice(0, before.length)).toBe(before);
      expect(result.endsWith(after + opened.tail)).toBe(true);
      // A paragraph that now starts with a tag is raw when it is next opened.
      if (!typed.includes("<")) expect(meanings(openText(result).doc)).toEqual(meanings(doc));
    }),
    seeded,
  );
});

test("blocks that are added, removed or moved do not run into their new neighbours", async () => {
  await fc.assert(
    fc.property(text, fc.array(fc.nat(), { minLength: 1, maxLength: 6 }), (markdown, picks) => {
      const opened = openText(markdown);
      const pool = [...opened.doc.children, ...openText("- new\n\nWords").doc.children];
      // Without its definition a reference is no link, in the editor as in the source.
      const movable = pool.filter(
        (node) => node.type !== nodes.raw && !/docs/i.test(node.textContent),
      );
      const doc = withBlocks(picks.map((pick) => movable[pick % movable.length]));
      expect(meanings(openText(writeText(doc, opened)).doc)).toEqual(meanings(doc));
    }),
    seeded,
  );
});

test("any words under any marks read back the same", async () => {
  const link = marks.link.create({ address: "/a (b)" });
  const styles = fc.subarray(
    [link, ...["em", "strong", "strike", "code"].map((name) => marks[name].create())],
    { maxLength: 2 },
  );
  const inline = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.tuple(signs(), styles).map(([words, set]) => schema.text(words, set)),
    },
    fc.constantFrom(nodes.lineBreak.create(), nodes.mention.create({ id: ANA, name: "A*na" })),
  );
  await fc.assert(
    fc.property(fc.array(inline, { maxLength: 5 }), (content) => {
      const doc = withBlocks(paragraph(schema.text("a"), ...content));
      const result = writeText(doc, openText(""));
      expect(meanings(openText(result).doc), result).toEqual(meanings(doc));
    }),
    seeded,
  );
});

test("the server finds a mention exactly where the editor shows one", async () => {
  const piece = fc.constantFrom(
    MENTION,
    MENTION,
    "`",
    "``",
    "\n```\n",
    "\n",
    "\n\n",
    "\n- ",
    "\n> ",
    "\n    ",
    "\\",
    "a ",
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const { doc } = openText(pieces.join(""));
      fc.pre(doc.children.every(({ type }) => type !== nodes.raw));
      expect(mentionsIn(pieces.join("")).length > 0).toBe(
        JSON.stringify(doc).includes('"type":"mention"'),
      );
    }),
    seeded,
  );
});

test("only HTML, definitions and a table with a spare cell are raw", () => {
  const raw = BLOCKS.filter((block) => openText(block).doc.firstChild?.type === nodes.raw);
  expect(raw.map((block) => block.slice(0, 5))).toEqual(["[docs", "a | b", "<deta", "<!-- "]);
  expect(openText(`${">".repeat(99)} deep`).doc.firstChild?.type).toBe(nodes.raw);
});

describe("a block that is written anew", () => {
  function typeAtStart(markdown: string, typed: string) {
    const opened = openText(markdown);
    const { tr, selection } = EditorState.create({ doc: opened.doc });
    return writeText(tr.insertText(typed, selection.from).doc, opened);
  }

  test.each([
    ["a", "snake_case, 2 * 3, <b> & [c] ", "snake_case, 2 * 3, <b> & [c] a"],
    ["a", "*not* ", "\\*not\\* a"],
    ["a", "1. ", "1\\. a"],
    ["# a\nb\n", "x", "# xa\nb\n"],
    ["* a\n  + [x] b\r\n", "x", "* xa\r\n  + [x] b\r\n"],
    ["a [b][Docs] [docs]\n\n[docs]: /d", "x", "xa [b][Docs] [docs]\n\n[docs]: /d"],
    ["a | b\n:-:|-\n1|", "x", "| xa | b |\n| :-: | --- |\n| 1 |  |"],
    ["<p>\n  a", "x", "x<p>\n  a"],
  ])("%j with %j typed is %j", (markdown, typed, expected) => {
    expect(typeAtStart(markdown, typed)).toBe(expected);
  });

  test("keeps emphasis that ends in punctuation before a letter", () => {
    const doc = withBlocks(
      paragraph(schema.text("注意：", [marks.strong.create()]), schema.text("这里")),
    );
    expect(writeText(doc, openText(""))).toBe("**注意：**&#36825;里");
  });
});
