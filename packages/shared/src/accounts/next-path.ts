const BASE = "https://taskloom.invalid";

/** Where to go after signing in: `next` if it is a path on this server, otherwise home. */
export function safeNextPath(next: string | null): string {
  if (!next?.startsWith("/") || !URL.canParse(next, BASE)) return "/";
  // The URL parser decides, because it is what turns `/\host` or `/.//host` into another site.
  const { origin, pathname, search, hash } = new URL(next, BASE);
  return origin === BASE && !pathname.startsWith("//") ? pathname + search + hash : "/";
}
