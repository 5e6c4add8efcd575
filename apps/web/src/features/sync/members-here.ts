import { onShelfChange, prefixOf, shelf } from "./browser-shelf.ts";

const PREFIX = prefixOf("member");
/** For a browser that stores nothing. */
const inThisTab = new Map<string, string>();

/**
 * Notes that `member` is the account with this email, so that signing out finds what is theirs in
 * every workspace. When another tab does so, this one lets go of what it shows.
 */
export function noteMember(member: string, account: string, signal: AbortSignal): void {
  inThisTab.set(member, account);
  shelf.put(PREFIX + member, account);
  const leaveIfForgotten = () => shelf.get(PREFIX + member) === undefined && location.reload();
  onShelfChange(PREFIX + member, leaveIfForgotten, { signal });
}

/** The members that an account has been in this browser. */
export function membersOf(account: string): string[] {
  const all = new Map([...shelf.list(PREFIX), ...inThisTab]);
  return [...all.keys()].filter((member) => all.get(member) === account);
}

/** Removes the member's unsent edits from the browser, and the note of whose they were. */
export function forgetMember(member: string): void {
  const outbox = prefixOf("outbox", member);
  for (const id of shelf.list(outbox).keys()) shelf.remove(outbox + id);
  shelf.remove(PREFIX + member);
}
