/** Text that PostgreSQL can store. */
export function storable(text: string): string {
  return text.replaceAll("\0", "").toWellFormed();
}

/** `text` in pieces of at most `limit` characters. One that fits is one piece. */
export function pieces(text: string, limit: number): [string, ...string[]] {
  if (text.length <= limit) return [text];
  const characters = Array.from(text);
  const piece = (index: number): string =>
    characters.slice(index * limit, (index + 1) * limit).join("");
  const more = Math.ceil(characters.length / limit) - 1;
  return [piece(0), ...Array.from({ length: more }, (_, index) => piece(index + 1))];
}

/** The first `limit` characters of `text`. */
export function cut(text: string, limit: number): string {
  return pieces(text.slice(0, limit * 2), limit)[0];
}

/** The start of `text` on one line, for a message or a preview. */
export function excerpt(text: string): string {
  const start = cut(storable(text), 80);
  return start.replace(/\s+/g, " ") + (start.length < text.length ? "…" : "");
}
