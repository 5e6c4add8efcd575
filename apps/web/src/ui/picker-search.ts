import { fold } from "@taskloom/shared";

/** The items whose text holds every word of `query`; those that start with it come first. */
export function search<Item>(
  items: readonly Item[],
  query: string,
  textOf: (item: Item) => string,
): Item[] {
  const wanted = fold(query.trim());
  const words = wanted.split(/\s+/);
  const leading: Item[] = [];
  const others: Item[] = [];
  for (const item of items) {
    const text = fold(textOf(item));
    if (text.startsWith(wanted)) leading.push(item);
    else if (words.every((word) => text.includes(word))) others.push(item);
  }
  return [...leading, ...others];
}
