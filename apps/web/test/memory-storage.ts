/** Web Storage in memory. It refuses what would take it past `room()` characters. */
export function memoryStorage(room = () => Infinity): Storage {
  const items: Record<string, string> = Object.create({
    getItem: (key: string) => items[key] ?? null,
    removeItem: (key: string) => Reflect.deleteProperty(items, key),
    setItem(key: string, value: string) {
      const size = Object.values({ ...items, [key]: value }).join("").length;
      if (size > room()) throw new DOMException("Full", "QuotaExceededError");
      items[key] = value;
    },
  });
  // As in a browser, the items are its own properties and the methods are inherited.
  return items as unknown as Storage;
}
