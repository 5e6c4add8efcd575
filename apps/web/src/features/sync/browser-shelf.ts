import { create } from "zustand";
import { createShelf } from "./core/shelf.ts";

/** Holds what was typed. `localStorage` is written at once, so a tab may close right after a key. */
export const shelf = createShelf(() => localStorage);

/** How the keys of a kind start, or those of them that belong to `member`. */
export function prefixOf(kind: "outbox" | "draft" | "member", member?: string): string {
  return `taskloom.${kind}/${member === undefined ? "" : `${member}/`}`;
}

/** Tells when another tab changes a key under `prefix`, and gives the rest of that key. */
export function onShelfChange(
  prefix: string,
  listener: (key: string) => void,
  options: AddEventListenerOptions = {},
): void {
  addEventListener(
    "storage",
    ({ key }) => key?.startsWith(prefix) && listener(key.slice(prefix.length)),
    options,
  );
}

/** What the browser would not store. `atRisk` names typed text that only this tab's memory has. */
export const useStorageTrouble = create<{ atRisk: string[]; cannotKeepSeen: boolean }>(() => ({
  atRisk: [],
  cannotKeepSeen: false,
}));

function warn(event: BeforeUnloadEvent): void {
  if (useStorageTrouble.getState().atRisk.length > 0) event.preventDefault();
}

/** Says whether closing this tab would lose what is called `name`. */
export function reportRisk(name: string, isAtRisk: boolean): void {
  const before = useStorageTrouble.getState().atRisk;
  if (before.includes(name) === isAtRisk) return;
  const atRisk = isAtRisk ? [...before, name] : before.filter((each) => each !== name);
  useStorageTrouble.setState({ atRisk });
  // Only while needed: a page that listens for this may be kept out of the back/forward cache.
  if (atRisk.length > 0) addEventListener("beforeunload", warn);
  else removeEventListener("beforeunload", warn);
}
