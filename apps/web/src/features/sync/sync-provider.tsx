import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { createSync } from "./core/sync.ts";
import { noteMember } from "./members-here.ts";
import { keepSeen } from "./seen/keep-seen.ts";
import { shareStream } from "./share-stream.ts";
import { outboxOf } from "./tab-outbox.ts";
import { useOfflinePages } from "./use-offline-pages.ts";
import { SyncContext } from "./use-sync.ts";

/** Keeps everything below it live, from the moment at which the workspace was loaded. */
export function SyncProvider({ children }: { children: ReactNode }) {
  const overview = useWorkspace();
  const queryClient = useQueryClient();
  const { client: api } = trpc.useUtils();
  // A person belongs to one workspace, so their id names both.
  const member = overview.me.id;
  const [sync] = useState(() =>
    createSync({ api, queryClient, outbox: outboxOf(member, api), from: overview }),
  );

  useEffect(() => {
    const running = new AbortController();
    sync.replica.start(running.signal);
    sync.history.start(running.signal);
    shareStream(`taskloom:events:${member}`, sync.reader, running.signal);
    return () => running.abort();
  }, [sync, member]);

  const { slug } = overview.workspace;
  const account = overview.me.email;
  useEffect(() => {
    if (account === null) return;
    const running = new AbortController();
    noteMember(member, account, running.signal);
    keepSeen({ sync, queryClient, account, slug }, running.signal);
    return () => running.abort();
  }, [sync, queryClient, member, account, slug]);
  useOfflinePages(overview);

  const { today } = useDates();
  const day = useRef(today);
  useEffect(() => {
    if (day.current !== today) sync.replica.turnDay();
    day.current = today;
  }, [sync, today]);

  return <SyncContext value={sync}>{children}</SyncContext>;
}
