import { attempt } from "@taskloom/kit";

/** Texts under keys, which every tab of a browser sees. No call throws. */
export interface Shelf {
  /** Each text whose key starts with `prefix`, by the rest of its key. */
  list: (prefix: string) => Map<string, string>;
  get: (key: string) => string | undefined;
  /** False if the storage is full or forbidden. */
  put: (key: string, text: string) => boolean;
  remove: (key: string) => void;
}

/** A shelf in Web Storage. Where that is forbidden even `open` throws, so it is called each time. */
export function createShelf(open: () => Storage): Shelf {
  function get(key: string): string | undefined {
    const text = attempt(() => open().getItem(key));
    return text.ok ? (text.value ?? undefined) : undefined;
  }

  return {
    get,
    list(prefix) {
      const found = new Map<string, string>();
      const keys = attempt(() => Object.keys(open()));
      for (const key of keys.ok ? keys.value : []) {
        const text = key.startsWith(prefix) ? get(key) : undefined;
        if (text !== undefined) found.set(key.slice(prefix.length), text);
      }
      return found;
    },
    put: (key, text) => attempt(() => open().setItem(key, text)).ok,
    remove: (key) => void attempt(() => open().removeItem(key)),
  };
}

/** What `text` holds as JSON, if it does. */
export function readJson(text: string | undefined): unknown {
  const parsed = attempt((): unknown => JSON.parse(text ?? ""));
  return parsed.ok ? parsed.value : undefined;
}
