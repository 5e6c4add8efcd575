/** A name in quotes, or else up to the next separator. */
const LISTED = /\s*(?:"((?:[^"]|"")*)"[ \t]*|([^,;，、\n]*))(?:[,;，、\n]|$)/gy;

/** The names in a cell such as `mobile, ux` or `"a, b"; c`. */
export function splitList(cell: string): string[] {
  return Array.from(cell.matchAll(LISTED), ([, quoted, bare = ""]) =>
    (quoted?.replaceAll('""', '"') ?? bare).trim(),
  ).filter((name) => name !== "");
}

/** Names as `splitList` reads them back. */
export function joinList(names: readonly string[]): string {
  return names
    .map((name) => (/[,;，、\n"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name))
    .join(", ");
}
