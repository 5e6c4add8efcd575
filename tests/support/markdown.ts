import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import GithubSlugger from "github-slugger";
import { marked, type MarkedToken } from "marked";

/** A block of TypeScript in a page. `line` is that of its opening fence. */
export interface Example {
  readonly page: string;
  readonly line: number;
  readonly extension: "ts" | "tsx";
  readonly code: string;
  /** With a first line such as `// client.ts`, the page's other examples can import `./client.js`. */
  readonly name: string | undefined;
}

function tokensOf(text: string): MarkedToken[] {
  const tokens: MarkedToken[] = [];
  // No extension is registered, so every token is one of marked's own.
  void marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token as MarkedToken));
  return tokens;
}

function attributes(html: string, names: string): string[] {
  const found = html.matchAll(new RegExp(`\\s(?:${names})=["']([^"']*)["']`, "g"));
  return Array.from(found, ([, value = ""]) => value);
}

/** Finds the `ts` and `tsx` blocks of a page, including those inside lists and quotes. */
export function examplesIn(page: string): Example[] {
  const text = readFileSync(page, "utf8");
  const fences = text
    .split("\n")
    .flatMap((line, index) =>
      /^[\s>]*(`{3,}|~{3,})(tsx?|typescript)\b/.test(line) ? [index + 1] : [],
    );
  return tokensOf(text)
    .filter((token) => token.type === "code")
    .filter(({ lang = "" }) => /^(tsx?|typescript)\b/.test(lang))
    .map(({ lang, text: code }, index) => ({
      page,
      line: fences[index] ?? 0,
      extension: lang?.startsWith("tsx") ? "tsx" : "ts",
      code,
      name: /^\/\/ ([\w.-]+)\.tsx?\n/.exec(code)?.[1],
    }));
}

/** The `sh` blocks of a page. */
export function scriptsIn(page: string): string[] {
  return tokensOf(readFileSync(page, "utf8")).flatMap((token) =>
    token.type === "code" && token.lang === "sh" ? [token.text] : [],
  );
}

/** The anchors that GitHub gives a file: headings and ids in a page, lines in anything else. */
function anchorsOf(file: string): string[] {
  const text = readFileSync(file, "utf8");
  if (!file.endsWith(".md")) return text.split("\n").map((_, index) => `L${index + 1}`);
  const slugger = new GithubSlugger();
  return tokensOf(text).flatMap((token) => {
    if (token.type === "html") return attributes(token.text, "id|name");
    if (token.type !== "heading") return [];
    const shown = marked.parseInline(token.text, { async: false }).replace(/<[^>]*>|&#?\w+;/g, "");
    return [slugger.slug(shown)];
  });
}

/** Compares names exactly, since GitHub minds their case even where the disk does not. */
function isInside(root: string, file: string): boolean {
  if (file === root) return true;
  const names = relative(root, file).split(sep);
  return (
    existsSync(file) &&
    names.every((name, depth) => readdirSync(join(root, ...names.slice(0, depth))).includes(name))
  );
}

/** Lists the relative links and images of a page whose file or anchor is not under `root`. */
export function brokenLinksIn(page: string, root: string): string[] {
  const targets = tokensOf(readFileSync(page, "utf8")).flatMap((token) => {
    if (token.type === "link" || token.type === "image") return [token.href];
    return token.type === "html" ? attributes(token.text, "href|src|srcset") : [];
  });
  return targets.filter((target) => {
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)) return false;
    const [path = "", anchor] = target.split("#").map(decodeURIComponent);
    const file =
      path === "" ? page : resolve(path.startsWith("/") ? root : dirname(page), `./${path}`);
    if (!isInside(root, file)) return true;
    return anchor !== undefined && !anchorsOf(file).includes(anchor.replace(/^L\d+-(?=L\d+$)/, ""));
  });
}
