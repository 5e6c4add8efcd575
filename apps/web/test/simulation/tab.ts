import { InfiniteQueryObserver, QueryClient, QueryObserver } from "@tanstack/react-query";
import { personRef, TaskScope, type CommentPage, type WorkspaceOverview } from "@taskloom/shared";
import { sendCommand } from "../../src/features/sync/core/commands.ts";
import { createJournal } from "../../src/features/sync/core/journal.ts";
import { createOutbox } from "../../src/features/sync/core/outbox.ts";
import { keys } from "../../src/features/sync/core/query-keys.ts";
import { createShelf } from "../../src/features/sync/core/shelf.ts";
import { shownComments } from "../../src/features/sync/core/shown-comments.ts";
import { createSync } from "../../src/features/sync/core/sync.ts";
import { memoryStorage } from "../memory-storage.ts";
import type { Network } from "./network.ts";

interface Surroundings {
  network: Network;
  storage: Storage;
  overview: WorkspaceOverview;
  project: string;
  /** The task whose panel is open. */
  open: string;
}

/** The app's sync engine, with a project's tasks, its trash and one task's panel on screen. */
export function openTab({ network: { api }, storage, overview, project, open }: Surroundings) {
  const queries = { retry: true, retryDelay: 10 };
  const queryClient = new QueryClient({ defaultOptions: { queries } });
  queryClient.setQueryData(keys.overview, overview);
  let reachable = storage;
  const outbox = createOutbox(
    (command, signal) => sendCommand(api, overview.me.id, command, signal),
    createJournal(
      createShelf(() => reachable),
      "outbox/",
    ),
  );
  const sync = createSync({ api, queryClient, outbox, from: overview });
  const running = new AbortController();
  let streaming = new AbortController();
  sync.replica.start(running.signal);

  const lists = [false, true].map((trashed) => ({
    scope: TaskScope.parse({ project, trashed }),
    sort: "manual" as const,
    order: "asc" as const,
  }));
  const input = { task: open, trashed: true };
  const detail = new QueryObserver(queryClient, {
    queryKey: keys.detail(open),
    queryFn: () => api.tasks.get.query(input),
  });
  const thread = new InfiniteQueryObserver(queryClient, {
    queryKey: keys.thread(open),
    queryFn: (): Promise<CommentPage> => api.comments.list.query(input),
    initialPageParam: null,
    getNextPageParam: () => null,
  });
  const stops = [
    ...lists.map(sync.replica.lists.watch),
    detail.subscribe(() => undefined),
    thread.subscribe(() => undefined),
  ];

  /** What the app does when the browser says that it is online. */
  function reconnect() {
    streaming.abort();
    streaming = new AbortController();
    void sync.reader.stream(streaming.signal, () => undefined);
    outbox.wake();
  }
  reconnect();

  return {
    ...sync,
    reconnect,
    shown: () => ({
      tasks: lists.flatMap((list) => sync.replica.lists.read(list).tasks),
      description:
        sync.replica.findTask(open)?.description ?? detail.getCurrentResult().data?.description,
      comments: shownComments(
        thread.getCurrentResult().data?.pages.flatMap(({ items }) => items) ?? [],
        [],
        personRef(overview.me),
      ),
    }),
    /** Ends the tab at once. Answers still on their way can no longer touch its browser's storage. */
    close() {
      running.abort();
      streaming.abort();
      stops.forEach((stop) => stop());
      reachable = memoryStorage();
      outbox.refresh();
      queryClient.clear();
    },
  };
}

export type Tab = ReturnType<typeof openTab>;
