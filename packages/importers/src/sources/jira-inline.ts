import { escapeMarkdown, linkTarget } from "./markdown.ts";

/** Each repeat is bounded, so that unclosed marks cost no more than the text's length allows. */
const ATOM = new RegExp(
  [
    String.raw`\{\{(?<code>.{1,500}?)\}\}(?!\})`,
    String.raw`\[~(?:accountid:)?(?<account>[^\]\n]{1,200})\]`,
    String.raw`\[(?:(?<label>[^[\]|\n]{0,500})\|)?(?<url>(?:https?://|mailto:)[^\]|\s]{1,2000})(?:\|[\w-]{1,30})?\]`,
    String.raw`\[\^(?<file>[^\]\n]{1,300})\]`,
    String.raw`!(?<image>[^\s!|][^!|\n]{0,500}\.(?:png|jpe?g|gif|svg|webp))(?:\|[^!\n]{0,200})?!`,
    String.raw`(?<bare>https?://[^\s<>|]{1,2000})`,
    String.raw`(?<newline>\\\\)`,
    String.raw`\\(?<escaped>[*_\-+^~?{}[\]|!#])`,
    String.raw`\{(?:color|anchor)(?::[^}\n]{0,100})?\}`,
  ].join("|"),
  "gi",
);

/** Jira's marks, and Markdown's. It has none for underlining, which becomes emphasis. */
const MARKS: Record<string, string> = { "*": "**", _: "*", "-": "~~", "+": "*", "??": "*" };
const EFFECT =
  /\{([*_+-])\}(.{1,1000}?)\{\1\}|(?<![\p{L}\p{N}*+-])([*_+-]|\?\?)(?![\s*+-])(.{1,1000}?)(?<!\s)\3(?![\p{L}\p{N}])/gu;

/** Stands for an atom while effects are found. The text's own are gone, as PostgreSQL stores none. */
const HELD = "\0";

/** One line of Jira's wiki markup as Markdown. */
export function inlineToMarkdown(line: string, nameOf: (account: string) => string): string {
  const atoms: string[] = [];
  let [rest, end] = ["", 0];
  const text = line.replaceAll(HELD, "");
  for (const match of text.matchAll(ATOM)) {
    atoms.push(atomToMarkdown(match.groups ?? {}, nameOf));
    rest += text.slice(end, match.index) + HELD;
    end = match.index + match[0].length;
  }
  const held = atoms.values();
  return effects(rest + text.slice(end), 0).replaceAll(HELD, () => held.next().value ?? "");
}

function effects(text: string, depth: number): string {
  let [markdown, end] = ["", 0];
  for (const match of depth < 3 ? text.matchAll(EFFECT) : []) {
    const mark = MARKS[match[1] ?? match[3] ?? ""] ?? "";
    const inner = effects(match[2] ?? match[4] ?? "", depth + 1);
    markdown += escapeText(text.slice(end, match.index)) + mark + inner + mark;
    end = match.index + match[0].length;
  }
  return markdown + escapeText(text.slice(end));
}

/** Escapes only what Markdown would act on, so that `snake_case` and `[draft]` stay readable. */
function escapeText(text: string): string {
  return text.replace(
    /[`*]|~(?=\S)|<(?=[a-z/!?])|\\(?=\W|$)|(?<![\p{L}\p{N}])_|\](?=[(:])/giu,
    "\\$&",
  );
}

function atomToMarkdown(
  {
    code,
    account,
    label,
    url,
    file,
    image,
    bare,
    newline,
    escaped,
  }: Record<string, string | undefined>,
  nameOf: (account: string) => string,
): string {
  if (code !== undefined) {
    const plain = code.replace(/^\{\}|\{\}$/g, "").replace(/\\([*_\-{}[\]|])/g, "$1");
    const fence = fenceFor(plain, 1);
    return fence.length > 1 ? `${fence} ${plain} ${fence}` : `\`${plain}\``;
  }
  if (account !== undefined) return `@${escapeMarkdown(nameOf(account))}`;
  if (url !== undefined) {
    return label && label !== url ? `[${escapeMarkdown(label)}](${linkTarget(url)})` : `<${url}>`;
  }
  if (image !== undefined && /^https?:/i.test(image)) return `![](${linkTarget(image)})`;
  if (newline !== undefined) return "\n";
  return bare ?? escapeMarkdown(file ?? image ?? escaped ?? "");
}

/** Backticks enough to hold `code`, and no fewer than `least`. */
export function fenceFor(code: string, least: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}
