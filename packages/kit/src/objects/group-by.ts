/**
 * Sorts items into lists by key, keeping their order. As with `Object.groupBy`, which Node 20
 * lacks, the result has no prototype: a key such as `constructor` is a group or is absent.
 */
export function groupBy<Item, Key extends PropertyKey>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => Key,
): Partial<Record<Key, Item[]>> {
  const groups: Partial<Record<Key, Item[]>> = {};
  Object.setPrototypeOf(groups, null);
  let index = 0;
  for (const item of items) (groups[keyOf(item, index++)] ??= []).push(item);
  return groups;
}
