import { say } from "../messages.ts";

/** `text` as Markdown that shows it as it is. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|~]/g, "\\$&");
}

/** An address as the target of a Markdown link. */
export function linkTarget(url: string): string {
  return url
    .trim()
    .replace(/[\s()<>]/g, (character) =>
      /[()]/.test(character) ? `\\${character}` : encodeURIComponent(character),
    );
}

/** A description with more sections after it. */
export function withSections(description: string | undefined, ...sections: string[]): string {
  return [description, ...sections].filter(Boolean).join("\n\n");
}

/** A section that links to files which stay at their source. Empty if there are none. */
export function attachmentLinks(files: readonly { name: string; url: string }[]): string {
  const lines = files
    .filter(({ url }) => /^https?:\/\//i.test(url))
    .map(({ name, url }) => `- [${escapeMarkdown(name || url)}](${linkTarget(url)})`);
  return lines.length === 0 ? "" : `## ${say.attachmentsHeading()}\n\n${lines.join("\n")}`;
}
