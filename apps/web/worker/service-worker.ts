// Lets the app open with no network. It holds the build's files and the pages that were opened,
// which are empty frames: it never sees an answer of the API.

declare const self: ServiceWorkerGlobalScope;
/** The build fills these in, so each build is a new worker. */
declare const BUILD: string;
declare const FILES: string[];

const PAGES = `pages-${BUILD}`;
const MOST_PAGES = 100;
/** Tabs that are open across an upgrade go on loading the files of their own build. */
const BUILDS_KEPT = 3;

async function cachesOf(kind: "files" | "pages"): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(`${kind}-`));
}

async function keepPage(path: string): Promise<void> {
  const pages = await caches.open(PAGES);
  if (await pages.match(path, { ignoreVary: true })) return;
  const response = await fetch(path);
  if (!response.ok || response.redirected) return;
  // A page of another build would ask for files that are not here.
  if ((await response.clone().text()).includes(BUILD)) await pages.put(path, response);
  else await self.registration.update();
  for (const old of (await pages.keys()).slice(0, -MOST_PAGES)) await pages.delete(old);
}

async function install(): Promise<void> {
  await (await caches.open(`files-${BUILD}`)).addAll(FILES);
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  await self.clients.claim();
  for (const name of (await cachesOf("files")).slice(0, -BUILDS_KEPT)) await caches.delete(name);
}

/** Replaces the pages of earlier builds, which serve until then. */
async function renewPages(): Promise<void> {
  for (const name of await cachesOf("pages")) {
    if (name === PAGES) continue;
    for (const { url } of await (await caches.open(name)).keys()) await keepPage(url);
    await caches.delete(name);
  }
}

async function keepPages(paths: string[]): Promise<void> {
  for (const path of paths) await keepPage(path);
  await renewPages();
}

async function keptPage(path: string): Promise<Response | undefined> {
  const own = await caches.match(path, { cacheName: PAGES, ignoreVary: true });
  return own ?? caches.match(path, { ignoreVary: true });
}

/** The server's answer or, if it or the proxy before it gives none, what is kept for `path`. */
async function page(request: Request, path: string): Promise<Response> {
  const answer = await fetch(request).catch(() => Response.error());
  if (answer.type !== "error" && answer.status < 502) return answer;

  const kept = await keptPage(path);
  if (!kept) return answer;
  // Given nothing where it asked for a part of a page, the router loads the whole page instead.
  return request.mode === "navigate" ? kept : new Response(null, { status: 204 });
}

async function file(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ignoreVary: true, ignoreSearch: true });
  return kept ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("message", (event) => {
  const data: unknown = event.data;
  const paths = Array.isArray(data) ? data.filter((path) => typeof path === "string") : [];
  // What cannot be fetched now is asked for again when it is next opened.
  event.waitUntil(keepPages(paths).catch(() => undefined));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin) return;
  if (pathname.startsWith("/api/")) return;
  const isFollowedLink = request.headers.has("rsc") && !request.headers.has("next-router-prefetch");
  if (pathname.startsWith("/_next/static/")) event.respondWith(file(request));
  else if (request.mode === "navigate" || isFollowedLink)
    event.respondWith(page(request, pathname));
});

export {};
