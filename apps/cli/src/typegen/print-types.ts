import { compareText, currencyOf, type Field, type Project } from "@taskloom/shared";
import { safeJson } from "../terminal/safe-text.ts";

/**
 * The projects as the `Workspace` type that the SDK takes. Everything is sorted, so the text
 * depends on what the workspace holds and not on its order, the time, or who asked.
 */
export function printTypes(projects: readonly Project[]): string {
  const lines = [
    "// Written by `taskloom typegen`. Run it again instead of editing this file.",
    "",
    "/** The projects, statuses and fields of a workspace, for `createClient<Workspace>()`. */",
    "// prettier-ignore",
    "export interface Workspace {",
    ...indent(block("projects", byKey(projects).flatMap(printProject))),
    "}",
  ];
  return `${lines.join("\n")}\n`;
}

function printProject({ key, name, statuses, fields }: Project): string[] {
  return [
    comment(quoted(name)),
    ...block(key, [
      `statuses: ${union(statuses.map((status) => status.key))};`,
      ...block("fields", byKey(fields).flatMap(printField)),
    ]),
  ];
}

function printField(field: Field): string[] {
  const facts = [
    `type: ${safeJson(field.type)}`,
    field.options.length > 0 && `options: ${union(field.options.map(({ value }) => value))}`,
    field.required && "required: true",
    field.default !== null && "hasDefault: true",
  ];
  const notes = [
    quoted(field.name),
    field.help !== "" && quoted(field.help),
    field.type === "money" && `In minor units of ${quoted(currencyOf(field))}`,
    field.requiredIn.length > 0 &&
      `Required in ${field.requiredIn.toSorted().map(quoted).join(", ")}`,
  ];
  return [
    comment(notes.filter(Boolean).join(". ")),
    `${property(field.key)}: { ${facts.filter(Boolean).join("; ")} };`,
  ];
}

function block(name: string, lines: string[]): string[] {
  // Linters refuse `{}`, which means "anything" to them.
  if (lines.length === 0) return [`${property(name)}: Record<never, never>;`];
  return [`${property(name)}: {`, ...indent(lines), "};"];
}

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const comment = (text: string): string => `/** ${text} */`;
const property = (name: string): string => (/^[A-Za-z]\w*$/.test(name) ? name : safeJson(name));

function byKey<Item extends { key: string }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => compareText(a.key, b.key));
}

function union(values: string[]): string {
  return values.toSorted(compareText).map(safeJson).join(" | ");
}

/** Text for a comment: it cannot end the comment or its line, or be read as a tag or a directive. */
function quoted(text: string): string {
  return safeJson(text)
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\w)@/g, "\\u0040");
}
