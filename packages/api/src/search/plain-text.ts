import { plainMentions } from "@taskloom/shared";

/** A fence, a rule, or the line under a heading or a table's head. */
const RULE = /^[ \t]{0,12}(?:(?:```|~~~).*|[-=*_|:][-=*_|: \t]{2,})$/gm;
const LINE_MARKS = /^[ \t]{0,40}(?:(?:>|#{1,6} |[-+*] |\d{1,9}[.)] |\[[ xX]\] ) {0,3}){1,8}/gm;
const TABLE_ROW = /^\|.*\|$/gm;

/** Code, an escaped character, a link or a picture, or emphasis. Each is short, to bound the work. */
const INLINE =
  /`([^`\n]{1,300})`|\\([!-/:-@[-`{-~])|!?\[([^[\]\n]{0,300})\]\([^()\s]{0,2000}\)|(\*{1,3}|~~)([^\s*~](?:[^*~\n]{0,300}[^\s*~])?)\4/g;

function plainInline(text: string): string {
  return text.replace(
    INLINE,
    (_, code?: string, escaped?: string, label?: string, _marks?: string, stressed?: string) =>
      code ?? escaped ?? plainInline(label ?? stressed ?? ""),
  );
}

/** Markdown without its common marks, for an excerpt. What it gives is text, and is never rendered. */
export function plainText(markdown: string): string {
  return plainInline(
    plainMentions(markdown)
      .replace(RULE, "")
      .replace(LINE_MARKS, "")
      .replace(TABLE_ROW, (row) => row.replace(/(?<!\\)\|/g, " ")),
  );
}
