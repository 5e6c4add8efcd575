import type { WorkspaceOverview } from "@taskloom/shared";
import { usePathname } from "next/navigation";
import { useEffect } from "react";

/** The worker fetches the whole app, which must not compete with the first screen. */
const AFTER_LOAD_MS = 1_000;

/** A plain-HTTP address has no service worker, and only a production build makes one. */
const hasWorker = () => process.env.NODE_ENV === "production" && "serviceWorker" in navigator;

async function keep(paths: string[]): Promise<void> {
  await navigator.serviceWorker.register("/service-worker.js");
  const { active } = await navigator.serviceWorker.ready;
  active?.postMessage(paths);
}

/** Has the service worker keep each page that is opened, and those that lead into the workspace. */
export function useOfflinePages({ workspace, projects }: WorkspaceOverview): void {
  const pathname = usePathname();
  const home = `/${workspace.slug}`;
  const first = projects[0] ? `${home}/projects/${projects[0].key}` : home;
  useEffect(() => {
    if (!hasWorker()) return;
    // It fails offline, or where storage is blocked, which is reported already.
    const ask = () => void keep([pathname, first, home, "/"]).catch(() => undefined);
    setTimeout(ask, navigator.serviceWorker.controller ? 0 : AFTER_LOAD_MS);
  }, [pathname, home, first]);
}

/** Forgets which pages were opened. They hold nothing but their addresses. */
export async function forgetPages(): Promise<void> {
  if (!hasWorker()) return;
  const names = (await caches.keys()).filter((name) => name.startsWith("pages-"));
  await Promise.all(names.map((name) => caches.delete(name)));
}
