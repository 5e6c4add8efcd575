import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { expect, test } from "vitest";
import { messages as importsEn } from "../features/imports/messages.ts";
import { messages as importsZh } from "../features/imports/messages.zh.ts";
import { catalogue as commonEn } from "./catalogue.ts";
import { catalogue as commonZh } from "./catalogue.zh.ts";
import { catalogue as settingsEn } from "./settings-catalogue.ts";

const en = { ...commonEn, ...settingsEn, imports: importsEn };
const zh = { ...commonZh, imports: importsZh };

function flatten(node: object, prefix = ""): [key: string, message: string][] {
  return Object.entries(node).flatMap(([key, value]): [string, string][] =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

/** The arguments and tags that a caller must supply. */
function needs(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [`<${element.value}>`, ...needs(element.children)];
    if (!("options" in element)) return [element.value];
    return [element.value, ...Object.values(element.options).flatMap(({ value }) => needs(value))];
  });
}

const signatures = (catalogue: object) =>
  Object.fromEntries(flatten(catalogue).map(([key, text]) => [key, new Set(needs(parse(text)))]));

test("every message parses, with the same arguments and tags in both languages", () => {
  expect(signatures(en)["history.changes.labelsAdded"]).toEqual(
    new Set(["<b>", "actor", "count", "to"]),
  );
  expect(signatures(zh)).toEqual(signatures(en));
});

test("no English sentence is left in the Chinese", () => {
  const isEnglish = (text: string) =>
    !/\p{Script=Han}/u.test(text) && /[a-z]+ [a-z]+/i.test(text.replace(/\{[^}]*\}/g, "…"));
  expect(flatten(zh).filter(([, text]) => isEnglish(text))).toEqual([]);
});

test("Chinese text has full-width punctuation", () => {
  expect(flatten(zh).filter(([, text]) => /\p{Script=Han}[,.:;?!()]/u.test(text))).toEqual([]);
});
