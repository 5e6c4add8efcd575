import { matchQuery, type QueryClient } from "@tanstack/react-query";
import { createEmitter, omit, throttle, type Emitter } from "@taskloom/kit";
import {
  INVERSE_LINK,
  type EventMap,
  type LinkChange,
  type TaskId,
  type TaskSummary,
  type Undone,
  type WorkspaceEvent,
} from "@taskloom/shared";
import { isEcho, type Answer, type Api, type Command } from "./commands.ts";
import { createRulebook } from "./list-rules.ts";
import { createListUpkeep } from "./list-upkeep.ts";
import type { Outbox } from "./outbox.ts";
import { createOverlay } from "./overlay.ts";
import { keys } from "./query-keys.ts";
import { createRefetchRules, isSweeping } from "./refetch-rules.ts";
import { createShownTasks, type ShownTasks } from "./shown-tasks.ts";
import { createTaskLists, type TaskLists } from "./task-lists.ts";
import { createTaskQueries, type TaskEvent } from "./task-queries.ts";

/** Events that come in a burst are shown together, about once a frame. */
const FRAME_MS = 20;

interface ReplicaOptions {
  api: Api;
  queryClient: QueryClient;
  outbox: Outbox;
  /** Whether events are arriving, so that an answer's event can be counted on. */
  isLive: () => boolean;
  pageSize?: number;
  overlayLimit?: number;
}

/** This tab's copy of a workspace: server state, kept current, with the outbox over it. */
export interface Replica {
  lists: TaskLists;
  findTask: ShownTasks["find"];
  refresh: ShownTasks["refresh"];
  /** Carries each event of the workspace once, in order. */
  events: Emitter<EventMap>;
  /** Tells when what is shown may have changed. */
  subscribe: (listener: () => void) => () => void;
  /** Calls back once, when the server has stored a task that was made here. */
  whenCreated: (task: TaskId, listener: (task: TaskSummary) => void) => void;
  /** Follows the cache and the outbox until `signal` aborts. */
  start: (signal: AbortSignal) => void;
  receive: (event: WorkspaceEvent) => void;
  /** Asks again for whatever failed while the server was away. */
  recover: () => void;
  /** Has the shell check whether this person may still be here. */
  checkAccess: () => void;
  checkInbox: () => void;
  /** Call it at the reader's midnight, when a filter such as `due<today` changes its meaning. */
  turnDay: () => void;
  /** Forgets all server state but the overview, and loads it again. */
  reset: () => void;
}

/** Creates a replica. It needs no React and no browser, only events passed to `receive`. */
export function createReplica(options: ReplicaOptions): Replica {
  const { api, queryClient, outbox, isLive, pageSize = 100, overlayLimit = 2_000 } = options;
  const events = createEmitter<EventMap>();
  const changes = createEmitter<{ change: undefined }>();
  const overlay = createOverlay();
  const rulebook = createRulebook(queryClient);
  const upkeep = createListUpkeep(queryClient, overlay, rulebook, overlayLimit);
  const queries = createTaskQueries(queryClient);
  const refetch = createRefetchRules(queryClient);
  const creations = new Map<TaskId, (task: TaskSummary) => void>();
  let revision = 0;
  let sweptWhileSending = false;
  const shown = createShownTasks({ queryClient, overlay, outbox, revision: () => revision });

  const announceSoon = throttle(() => {
    upkeep.tend();
    changes.emit("change");
  }, FRAME_MS);

  function changed(): void {
    revision++;
    announceSoon();
  }

  function recover(): void {
    void queryClient.refetchQueries({
      type: "active",
      predicate: ({ state }) => state.status === "error",
    });
  }

  function sweep(): void {
    sweptWhileSending = outbox.store.getState().commands.length > 0;
    upkeep.outdate();
    refetch.reloadTasks();
    recover();
    changed();
  }

  function confirmCreation(task: TaskSummary): void {
    const listener = creations.get(task.id);
    creations.delete(task.id);
    // Later, so that a listener sees the command gone, and cannot keep it from going.
    if (listener) queueMicrotask(() => listener(task));
  }

  function onTaskEvent(event: TaskEvent): void {
    const { task } = event.data;
    overlay.learn(task, event.seq);
    upkeep.guard();
    upkeep.doubt(task);
    queries.putTask(task, event.type === "task.updated" ? event.data.after.description : undefined);
    queries.putHistory(event);
    changed();
  }

  /** The first news of a link serves both ends, as its command leaves the outbox with that. */
  function onLink(link: LinkChange, exists: boolean): void {
    const inverse = { task: link.other, type: INVERSE_LINK[link.type], other: link.task };
    for (const end of [link, inverse]) {
      overlay.learn(end.task);
      queries.putLink(end, exists);
    }
  }

  function onAnswer({ command, answer }: { command: Command; answer: Answer }): void {
    if ("items" in answer) {
      const items: Undone["items"] = answer.items;
      for (const { description, ...task } of items) {
        overlay.learn(task);
        upkeep.doubt(task);
        // A bare row would hide an earlier change to the description, whose event is yet to come.
        if (description !== undefined) queries.putTask(task, description);
      }
      if (!isLive()) refetch.recount();
      return;
    }
    if ("other" in answer) {
      onLink(answer, command.type === "link");
      return;
    }
    if ("comment" in answer) {
      queries.putComment(answer.comment);
      return;
    }
    overlay.learn(omit(answer.task, ["description"]));
    upkeep.doubt(answer.task);
    queries.putTask(answer.task, answer.task.description);
    if (command.type === "create") {
      queries.seed(answer.task);
      confirmCreation(answer.task);
    }
    if (!isLive()) refetch.recount();
  }

  function onOutboxChange(): void {
    // An answer has no seq, so it may have brought back a row from before the sweep.
    if (sweptWhileSending && outbox.store.getState().commands.length === 0) sweep();
    revision++;
    // Now, while the row that a new command is about is sure to be held.
    shown.pending();
    changes.emit("change");
  }

  events.on("task.created", onTaskEvent);
  events.on("task.updated", onTaskEvent);
  events.on("task.deleted", onTaskEvent);
  events.on("task.restored", onTaskEvent);
  events.on("task.refreshed", onTaskEvent);
  for (const type of ["task.linked", "task.unlinked"] as const) {
    events.on(type, (event) => {
      onLink(event.data, type === "task.linked");
      onTaskEvent(event);
    });
  }
  for (const type of ["comment.created", "comment.updated", "comment.deleted"] as const) {
    events.on(type, ({ data }) => {
      queries.putComment(data.comment);
      upkeep.doubt(data.task);
    });
  }
  events.onAny(({ payload: event }) => {
    refetch.onEvent(event);
    if (isSweeping(event)) sweep();
    if (event.type === "task.created") confirmCreation(event.data.task);
    // Its effect is in server state now, so it can leave. Another tab may have sent it, or a copy
    // that was held up on the way may have been taken after the first was refused.
    const { commands, refusals } = outbox.store.getState();
    const known = [...commands, ...refusals.map(({ command }) => command)];
    const command = known.find((each) => isEcho(event, each));
    if (!command) return;
    if (command.type === "create" && event.type === "task.created") {
      queries.seed({ ...event.data.task, description: command.input.description ?? "" });
    }
    outbox.settle(command);
  });

  return {
    lists: createTaskLists({
      api,
      queryClient,
      overlay,
      rulebook,
      pageSize,
      pending: shown.pending,
    }),
    findTask: shown.find,
    refresh: shown.refresh,
    events,
    subscribe: (listener) => changes.on("change", listener),
    whenCreated: (task, listener) => void creations.set(task, listener),
    recover,
    checkInbox: refetch.reloadInbox,
    checkAccess: refetch.reloadOverview,

    turnDay() {
      rulebook.forget();
      upkeep.outdate();
      changed();
    },

    start(signal) {
      const sources = [keys.lists, keys.details, keys.overview];
      const stops = [
        outbox.on("answered", onAnswer),
        outbox.on("refused", ({ command, failure }) => {
          if (command.type === "create") creations.delete(command.task);
          if (failure.code === "forbidden") refetch.reloadOverview();
        }),
        outbox.on("held", refetch.reloadOverview),
        outbox.store.subscribe(onOutboxChange),
        queryClient.getQueryCache().subscribe(({ type, query }) => {
          if (type !== "updated" && type !== "removed") return;
          if (!sources.some((queryKey) => matchQuery({ queryKey }, query))) return;
          revision++;
          // Upkeep starts requests, which it must not do from inside the cache's own update.
          queueMicrotask(announceSoon);
        }),
        announceSoon.cancel,
      ];
      signal.addEventListener("abort", () => stops.forEach((stop) => stop()));
      onOutboxChange();
    },

    // TypeScript cannot tell that each name of the union is paired with its own event.
    receive: (event) => events.emit(...([event.type, event] as Parameters<typeof events.emit>)),

    reset() {
      upkeep.reset();
      const others = [keys.overview, keys.lists];
      void queryClient.resetQueries({
        predicate: (query) => !others.some((queryKey) => matchQuery({ queryKey }, query)),
      });
      changed();
    },
  };
}
