// A Turbopack loader for each feature's messages. It parses them at build time, so that no browser
// has to load a parser for ICU syntax. Node.js runs it as it is, and so it is not TypeScript.
import { stripTypeScriptTypes } from "node:module";
import compile from "@eloqnt/icu-minify/compile";

function compileAll(node) {
  if (typeof node === "string") return compile(node);
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, compileAll(value)]));
}

export default async function compileMessages(source) {
  const code = encodeURIComponent(stripTypeScriptTypes(source));
  const { messages } = await import(`data:text/javascript,${code}`);
  return `export const messages = ${JSON.stringify(compileAll(messages))};`;
}
