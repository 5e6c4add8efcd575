import { matchQuery, type Query, type QueryClient } from "@tanstack/react-query";
import { debounce } from "@taskloom/kit";
import type { WorkspaceOverview } from "@taskloom/shared";
import { callGate } from "@/api/call-gate.ts";
import { keys } from "../core/query-keys.ts";
import { sameItems } from "../core/same-items.ts";
import type { Sync } from "../core/sync.ts";
import { isKept, nameOf, recalled } from "./kept-queries.ts";
import { keepSeenFor, pruneSeen, writeSeen } from "./seen-store.ts";

const SAVE_MS = 1_000;

interface Keeping {
  sync: Sync;
  queryClient: QueryClient;
  account: string;
  slug: string;
}

/** Stores what the server has shown this tab, shortly after each change, until `signal` aborts. */
export function keepSeen({ sync, queryClient, account, slug }: Keeping, signal: AbortSignal): void {
  const cache = queryClient.getQueryCache();
  const saved = new WeakMap<Query, unknown[]>();

  /** What to store, and the parts by which a change in it shows. */
  function copyOf(query: Query): { data: unknown; parts: unknown[] } {
    const { data } = query.state;
    if (matchQuery({ queryKey: keys.lists }, query)) {
      const page = sync.replica.lists.confirmedPage(query);
      // Asked for before anything else, so the list reads it again as soon as it can.
      const copy = page && { pages: [{ ...page, askedAt: 0 }], pageParams: [null] };
      return { data: copy, parts: [data, ...(page?.items ?? [])] };
    }
    if (!matchQuery({ queryKey: keys.overview }, query)) return { data, parts: [data] };
    // A tab that starts from this copy follows the log from here.
    const { epoch, seq } = sync.reader.report();
    const overview = queryClient.getQueryData<WorkspaceOverview>(keys.overview);
    return { data: { ...overview, epoch, seq }, parts: [data, epoch, seq] };
  }

  function save(): void {
    // What is stored is being cleared.
    if (callGate.ended.aborted) return;
    const answers = new Map<string, unknown>();
    for (const query of cache.findAll({ predicate: isKept })) {
      const { data, parts } = copyOf(query);
      if (data === undefined || recalled.has(query)) continue;
      if (!sameItems(saved.get(query) ?? [], parts)) answers.set(nameOf(query), data);
      saved.set(query, parts);
    }
    void writeSeen(account, slug, answers);
  }

  // The wait is not restarted by each change, or a busy workspace would never reach its end.
  const waiting = debounce(save, SAVE_MS);
  const saveSoon = () => waiting.isPending() || waiting();
  const stops = [
    sync.replica.subscribe(saveSoon),
    cache.subscribe(({ type }) => type === "updated" && saveSoon()),
    sync.connection.subscribe(({ live }) => {
      if (live) void queryClient.invalidateQueries({ predicate: (query) => recalled.has(query) });
      else waiting.flush();
    }),
    waiting.cancel,
  ];
  document.addEventListener("visibilitychange", waiting.flush, { signal });
  signal.addEventListener("abort", () => stops.forEach((stop) => stop()));
  void keepSeenFor(account).then(pruneSeen);
  saveSoon();
}
