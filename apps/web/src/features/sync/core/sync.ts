import type { QueryClient } from "@tanstack/react-query";
import { createStore, type StoreApi } from "zustand/vanilla";
import { createHistory, type History } from "../../undo/history.ts";
import type { Api } from "./commands.ts";
import { createIntents, type Commands } from "./intents.ts";
import { createLogReader, type LogReader, type Position } from "./log-reader.ts";
import type { Outbox } from "./outbox.ts";
import { keys } from "./query-keys.ts";
import { createReplica, type Replica } from "./replica.ts";

interface SyncOptions {
  api: Api;
  /** It must hold the workspace's overview already. */
  queryClient: QueryClient;
  outbox: Outbox;
  /** Where the log stood before anything in the cache was read. */
  from: Position;
  pageSize?: number;
  overlayLimit?: number;
}

/** Everything that keeps one tab in step with one workspace. */
export interface Sync {
  replica: Replica;
  reader: LogReader;
  outbox: Outbox;
  commands: Commands;
  history: History;
  connection: StoreApi<{ live: boolean }>;
}

/** Wires the parts together. Nothing runs before `replica.start` and `reader.stream`. */
export function createSync({ from, ...options }: SyncOptions): Sync {
  const { api, queryClient, outbox } = options;
  const connection = createStore(() => ({ live: false }));
  const replica = createReplica({ ...options, isLive: () => connection.getState().live });

  const reader = createLogReader({
    api,
    from,
    onEvent: replica.receive,
    onCaughtUp: replica.checkInbox,
    onDenied: replica.checkAccess,
    onLive(live) {
      connection.setState({ live });
      if (!live) return;
      outbox.wake();
      replica.recover();
    },
    async resync() {
      // The position comes first: what is read after it cannot be older.
      const overview = await api.workspaces.current.query();
      queryClient.setQueryData(keys.overview, overview);
      replica.reset();
      return overview;
    },
  });

  const history = createHistory({
    outbox,
    replica,
    overview: () => queryClient.getQueryData(keys.overview),
  });
  const commands = createIntents(history, replica);
  return { replica, reader, outbox, connection, commands, history };
}
