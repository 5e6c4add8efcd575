import { currentLocale } from "@taskloom/shared";

/** A link, under which there may be lines about it. */
interface Entry {
  label: string;
  url: URL;
  lines?: string[];
}

/** What a mail says. Every string is plain text, whoever wrote it. */
export interface Letter {
  subject: string;
  intro?: string | undefined;
  entries?: Entry[];
  action: Entry;
  footer: string | Entry;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text on one line, so that it can start no header, nor pass for another part of the mail. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

function escape(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

function asText({ subject, intro, entries = [], action, footer }: Letter): string {
  const block = (part: string | Entry): string =>
    typeof part === "string"
      ? oneLine(part)
      : [part.label, ...(part.lines ?? []), part.url.href].map(oneLine).join("\n");
  return `${[subject, ...(intro ? [intro] : []), ...entries, action, footer].map(block).join("\n\n")}\n`;
}

function link({ label, url }: Entry, style: string): string {
  return `<a href="${escape(url.href)}" style="${style}">${escape(label)}</a>`;
}

function entryHtml(entry: Entry): string {
  const lines = (entry.lines ?? []).map((line) => `<br>${escape(line)}`).join("");
  const title = link(entry, "color:#1b1c20;font-weight:600;text-decoration:none");
  return `<p style="margin:0;padding:12px 0;border-top:1px solid #e6e6ea;color:#5c5e68">${title}${lines}</p>`;
}

/** Styles are inline, and nothing is loaded from elsewhere: mail programs allow little more. */
function asHtml({ subject, intro, entries = [], action, footer }: Letter): string {
  const button =
    "display:inline-block;padding:8px 14px;border-radius:6px;background:#4f55d6;color:#fff;font-weight:600;text-decoration:none";
  return `<!doctype html>
<html lang="${currentLocale()}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escape(subject)}</title></head>
<body style="margin:0;background:#fff">
<div style="max-width:560px;margin:0 auto;padding:32px 20px;font:14px/1.5 system-ui,sans-serif;color:#1b1c20;overflow-wrap:anywhere">
<h1 style="margin:0 0 16px;font-size:18px">${escape(subject)}</h1>
${intro ? `<p>${escape(intro)}</p>` : ""}
${entries.map(entryHtml).join("\n")}
<p style="margin:16px 0 28px">${link(action, button)}</p>
<p style="font-size:12px;color:#5c5e68">${typeof footer === "string" ? escape(footer) : link(footer, "color:inherit")}</p>
</div>
</body>
</html>
`;
}

/** A letter as a subject and two bodies. Call it in the reader's language. */
export function render(letter: Letter): { subject: string; text: string; html: string } {
  // A mail program would decode what looks like an encoded word, unless a joiner breaks it.
  const subject = oneLine(letter.subject).replaceAll("=?", "=\u2060?");
  return { subject, text: asText(letter), html: asHtml(letter) };
}
