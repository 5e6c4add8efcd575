import type { MarkdownIt } from "markdown-it";
import { surroundingsOf } from "./surroundings.ts";

/** A task's key that stands alone, and is no part of a longer name, a path or a version. */
export const TASK_KEYS = /(?<![\w/-])[A-Z][A-Z0-9]{0,9}-[1-9]\d{0,8}(?![\w-]|\.\d)/g;

/** Links each bare key of one of the workspace's projects to its task. */
export function taskKeys(md: MarkdownIt): void {
  const { escapeHtml } = md.utils;
  md.renderer.rules["text"] = (tokens, index, _options, env) => {
    const text = escapeHtml(tokens[index]?.content ?? "");
    if (tokens[index]?.meta?.["insideLink"] === true) return text;
    return text.replace(TASK_KEYS, (key) => {
      const address = surroundingsOf(env).addressOf(key);
      if (address === undefined) return key;
      return `<a href="${escapeHtml(address)}" data-task="${key}">${key}</a>`;
    });
  };
}
