import type { Database } from "@taskloom/db";
import type { EventMap, EventSource, EventType, WorkspaceEvent } from "@taskloom/shared";
import * as z from "zod";
import type { Scope } from "../core/scope.ts";
import type { Sql } from "../core/sql.ts";
import type { Feed } from "../events/feed.ts";
import type { FileStore } from "../files/store.ts";
import type { Work } from "../write/work.ts";

/** The server's settings that background work reads. */
export interface JobSettings {
  /** The address that people use: what every link in a message starts with. */
  publicUrl: URL;
  /** Whether webhooks may reach loopback and private addresses. */
  webhookAllowPrivate: boolean;
  /** Without it no mail is sent. */
  mail?: { smtpUrl: string; from: string } | undefined;
}

/** What background work runs on. It is a `Store`, so `commit` takes it. */
export interface JobServices {
  db: Database;
  feed: Feed;
  files: FileStore;
  settings: JobSettings;
}

/** One run of a job. */
export interface JobContext extends JobServices {
  /** Aborts when the server stops, time is up, or another server has taken the job over. */
  signal: AbortSignal;
  /** Whether the job is given up if this run throws. */
  isLastAttempt: boolean;
}

/** When and how often a job runs. */
export interface JobPolicy {
  /** Runs at once on one server. */
  concurrency: number;
  /** Further runs after one that throws, or that its server does not survive. */
  retries: number;
  /** About the pause before the first of them. Each later pause is twice as long. */
  retryDelaySeconds: number;
  timeoutSeconds: number;
  /** A run whose server is silent this long is taken for dead. At least 10. */
  heartbeatSeconds: number;
  /** Runs it by itself, in UTC, on one server. Times missed in downtime make one run. */
  cron?: string;
  /** Runs it whenever a server starts: the place to make again the jobs that a restore has lost. */
  atStart?: boolean;
}

/** Work that outlives a request. It runs at least once, so a second run must do no harm. */
export interface Job<Data extends z.ZodObject = z.ZodObject> extends JobPolicy {
  name: string;
  data: Data;
  /** Checks `data`, which an older version may have stored, and does the work. */
  run: (data: unknown, context: JobContext) => Promise<void>;
}

/** The data of a job that needs none, as one with `cron` or `atStart`. */
export const NoData = z.object({});

/** The key of a job that the clock or a start asks for, so that such runs never overlap. */
export const OWN_KEY = "scheduled";

/** Describes a job. It runs once it is in the registry. */
export function defineJob<Data extends z.ZodObject>(
  job: Partial<JobPolicy> & {
    name: string;
    data: Data;
    run: (data: z.output<Data>, context: JobContext) => Promise<void>;
  },
): Job<Data> {
  return {
    concurrency: 1,
    retries: 8,
    retryDelaySeconds: 1,
    timeoutSeconds: 900,
    heartbeatSeconds: 10,
    ...job,
    run: async (data, context) => job.run(job.data.parse(data), context),
  };
}

/** The transaction in which a reader's cursor moves past a batch of one workspace's events. */
export interface ReaderContext extends Scope {
  settings: JobSettings;
  /** Lets the reader change the workspace, and record events with no actor. */
  enter: (source: EventSource) => Work<null>;
}

/** Something that reacts to events. What it writes, it writes exactly once for each of them. */
export interface Reader {
  /** The key of its cursors. A new name reads every log from its first event. */
  name: string;
  types?: readonly EventType[];
  /** Passes over the events `e` that fail it without loading them. */
  where?: Sql;
  handle: (events: WorkspaceEvent[], context: ReaderContext) => Promise<void>;
}

/**
 * Describes a reader. `handle` gets events in order, and only of `types` if that is given. It holds
 * a transaction, so it should only query, and `enqueue` whatever is slow or reaches outside.
 */
export function defineReader<Type extends EventType = EventType>(
  reader: Pick<Reader, "name" | "where"> & {
    types?: readonly Type[];
    handle: (events: EventMap[Type][], context: ReaderContext) => Promise<void>;
  },
): Reader {
  // The query that reads the events lets only `types` through.
  return {
    ...reader,
    handle: (events, context) => reader.handle(events as EventMap[Type][], context),
  };
}
