import { fenceFor, inlineToMarkdown } from "./jira-inline.ts";

type Inline = (line: string) => string;

const BLOCK = /(?<!\{)\{(code|noformat|quote|panel|info|note|warning|tip)(?::([^}\n]{0,300}))?\}/gi;
const DEEPEST = 5;

/** Jira's wiki markup as Markdown. `nameOf` gives the person behind an account that it mentions. */
export function jiraToMarkdown(text: string, nameOf: (account: string) => string): string {
  return blocks(text, (line) => inlineToMarkdown(line, nameOf), 0);
}

function blocks(text: string, inline: Inline, depth: number): string {
  const parts: string[] = [];
  const openings = new RegExp(BLOCK);
  let end = 0;
  for (let match; depth < DEEPEST && (match = openings.exec(text)); openings.lastIndex = end) {
    const [opening, macro = "", options = ""] = match;
    const start = match.index + opening.length;
    // Like Jira, a block that is never closed runs to the end.
    const close = text.indexOf(`{${macro}}`, start);
    const inner = text.slice(start, close < 0 ? undefined : close);
    parts.push(lines(text.slice(end, match.index), inline));
    end = close < 0 ? text.length : close + macro.length + 2;

    if (/code|noformat/i.test(macro)) {
      const language = /(?:^|\|)(?:language=)?([\w+#-]+)(?:\||$)/.exec(options)?.[1] ?? "";
      const fence = fenceFor(inner, 3);
      parts.push(`${fence}${language}\n${inner.replace(/^\n/, "").trimEnd()}\n${fence}`);
    } else {
      const title = /title=([^|]+)/.exec(options)?.[1];
      const body = [title && `**${inline(title.trim())}**`, blocks(inner, inline, depth + 1)];
      parts.push(quoted(body.filter(Boolean).join("\n\n")));
    }
  }
  parts.push(lines(text.slice(end), inline));
  return parts.filter(Boolean).join("\n\n");
}

function quoted(markdown: string): string {
  return markdown.replace(/^/gm, "> ").replace(/^> $/gm, ">");
}

type Kind = "blank" | "heading" | "list" | "table" | "quote" | "rule" | "text";

function lines(text: string, inline: Inline): string {
  const output: string[] = [];
  let previous: Kind = "blank";
  for (const line of text.split("\n")) {
    const [kind, markdown] = lineToMarkdown(line.trim(), previous, inline);
    // Markdown would take what follows a list, a table or a quote as more of it.
    const startsBlock = kind !== previous && previous !== "blank" && previous !== "heading";
    if (startsBlock) output.push("");
    if (kind !== "blank") output.push(markdown);
    else if (previous === "heading") output.push("");
    previous = kind;
  }
  return output.join("\n").trim();
}

function lineToMarkdown(line: string, previous: Kind, inline: Inline): [Kind, string] {
  if (line === "") return ["blank", ""];
  if (/^-{4,}$/.test(line)) return ["rule", "---"];
  const heading = /^h([1-6])\.\s*/i.exec(line);
  if (heading) {
    return [
      "heading",
      `${"#".repeat(Number(heading[1]))} ${inline(line.slice(heading[0].length))}`,
    ];
  }
  if (line.startsWith("bq. ")) return ["quote", quoted(inline(line.slice(4)))];

  const item = /^([*#]{1,10}|-)\s+/.exec(line);
  if (item) {
    const markers = Array.from(item[1] ?? "", (mark) => (mark === "#" ? "1. " : "- "));
    const marker = markers.pop() ?? "";
    const indent = previous === "list" ? " ".repeat(markers.join("").length) : "";
    return ["list", indent + marker + inline(line.slice(item[0].length))];
  }
  if (line.startsWith("|") && line.length > 1) return ["table", tableRow(line, previous, inline)];
  return ["text", inline(line).replace(/^(?:[#>+]|[=-](?=[=-]*$))/, "\\$&")];
}

function tableRow(line: string, previous: Kind, inline: Inline): string {
  // The bar inside a link or an image does not end a cell.
  const cells = (line.match(/(?:\[[^[\]\n]{0,2500}\]|\\.|[^|])+/g) ?? []).map((cell) =>
    inline(cell.trim())
      .replace(/(?<!\\)\|/g, "\\|")
      .replaceAll("\n", " "),
  );
  const row = (texts: string[]): string => `| ${texts.join(" | ")} |`;
  if (previous === "table") return row(cells);
  const rule = row(cells.map(() => "---"));
  // A Markdown table always has a header.
  const rows = line.startsWith("||")
    ? [row(cells), rule]
    : [row(cells.map(() => "")), rule, row(cells)];
  return rows.join("\n");
}
