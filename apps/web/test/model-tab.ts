import { InfiniteQueryObserver, QueryClient, QueryObserver } from "@tanstack/react-query";
import { assertDefined } from "@taskloom/kit";
import { TaskScope, type CommentPage } from "@taskloom/shared";
import { vi } from "vitest";
import { isRefusal } from "../src/api/failure.ts";
import { sendCommand } from "../src/features/sync/core/commands.ts";
import { createJournal } from "../src/features/sync/core/journal.ts";
import type { Report } from "../src/features/sync/core/log-reader.ts";
import type { ListSpec } from "../src/features/sync/core/merge-list.ts";
import { createOutbox } from "../src/features/sync/core/outbox.ts";
import { keys } from "../src/features/sync/core/query-keys.ts";
import { createShelf } from "../src/features/sync/core/shelf.ts";
import { createSync } from "../src/features/sync/core/sync.ts";
import { memoryStorage } from "./memory-storage.ts";
import { createModelNetwork } from "./model-network.ts";
import type { ModelServer } from "./model-server.ts";

/** The list of the tasks that pass a filter, in manual order. */
export function listOf(q = ""): ListSpec {
  return { scope: TaskScope.parse({ q }), sort: "manual", order: "asc" };
}

/** One column of a board. */
export const column = (status: string): ListSpec => ({
  ...listOf(),
  scope: TaskScope.parse({ group: { by: "status", value: status } }),
});

/** Lets promises, and the fake timers of the next `ms`, run. */
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

interface TabOptions {
  pageSize?: number;
  overlayLimit?: number;
  /** Without a stream of its own, the tab knows only what it hears. */
  follower?: boolean;
  /** Tabs of one browser have the same. */
  storage?: Storage;
  tell?: (report: Report) => void;
}

/** The real sync engine, on a network that the test drives. It needs fake timers. */
export function openTab(
  server: ModelServer,
  { follower, tell, storage = memoryStorage(), ...sizes }: TabOptions = {},
) {
  const network = createModelNetwork(server);
  const { api, calls, streams } = network;
  const queryClient = new QueryClient({
    defaultOptions: { queries: { retry: (_, error) => !isRefusal(error), retryDelay: 100 } },
  });
  const running = new AbortController();
  const from = { epoch: server.state.epoch, seq: server.log.length };
  queryClient.setQueryData(keys.overview, server.overview);

  const outbox = createOutbox(
    (command, signal) => sendCommand(api, server.overview.me.id, command, signal),
    createJournal(
      createShelf(() => storage),
      "outbox/",
    ),
  );
  const sync = createSync({ api, queryClient, outbox, from, ...sizes });
  sync.replica.start(running.signal);
  if (!follower) void sync.reader.stream(running.signal, tell ?? (() => undefined));

  function hold<Data>(queryKey: readonly unknown[], queryFn: () => Promise<Data>) {
    const observer = new QueryObserver(queryClient, { queryKey, queryFn });
    observer.subscribe(() => undefined);
    return () => observer.getCurrentResult();
  }

  return {
    ...network,
    ...sync,
    queryClient,
    signal: running.signal,
    hold,
    read: (spec: ListSpec) => sync.replica.lists.read(spec),
    titles: (spec: ListSpec) => sync.replica.lists.read(spec).tasks.map(({ title }) => title),

    /** Loads what the task panel loads. */
    openPanel(task: string) {
      const input = { task, trashed: true };
      const thread = new InfiniteQueryObserver(queryClient, {
        queryKey: keys.thread(task),
        queryFn: (): Promise<CommentPage> => api.comments.list.query(input),
        initialPageParam: null,
        getNextPageParam: () => null,
      });
      thread.subscribe(() => undefined);
      return {
        detail: hold(keys.detail(task), () => api.tasks.get.query(input)),
        comments: () => thread.getCurrentResult().data?.pages.flatMap(({ items }) => items) ?? [],
      };
    },

    /** The oldest unanswered call to `path`. */
    callTo(path: string) {
      const call = calls.find((each) => each.path === path);
      assertDefined(call, `Nothing has called ${path}`);
      return call;
    },

    /** Delivers every event that is waiting, and no answer. */
    drainStream() {
      for (const stream of streams) while (streams.has(stream) && stream.advance());
    },

    /** Delivers everything, until even the longest back-off brings nothing more. */
    async settle() {
      do {
        this.drainStream();
        for (const call of [...calls]) call.answer();
        await pass(calls.length > 0 ? 0 : 10_000);
      } while (calls.length > 0 || [...streams].some((stream) => stream.advance()));
    },

    [Symbol.dispose]() {
      running.abort();
      queryClient.clear();
      vi.clearAllTimers();
    },
  };
}

export type Tab = ReturnType<typeof openTab>;
