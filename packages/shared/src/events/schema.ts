import * as z from "zod";
import { GetTask } from "../tasks/schema.ts";
import { PageLimit, pageOf, paging, Seq } from "../values/page.ts";
import { text } from "../values/text.ts";
import { WorkspaceEvent } from "./catalog.ts";

/** With `epoch`, a cursor from a log that has since been replaced is told to resync. */
export const ListEvents = z.strictObject({
  after: Seq.default(0),
  epoch: text(100).optional(),
  limit: PageLimit,
});
export type ListEvents = z.infer<typeof ListEvents>;

export const EventPage = z.object({ items: z.array(WorkspaceEvent), epoch: z.string() });
export type EventPage = z.infer<typeof EventPage>;

export const ListHistory = GetTask.extend(paging);
export type ListHistory = z.infer<typeof ListHistory>;

/** A task's own events, newest first, without its comments and its moves in manual order. */
export const HistoryPage = pageOf(WorkspaceEvent);
export type HistoryPage = z.infer<typeof HistoryPage>;

/** Streams what follows `after`. On a reconnect tRPC adds `lastEventId`, a later seq, by itself. */
export const StreamEvents = z.strictObject({
  epoch: text(100),
  after: Seq,
  lastEventId: z
    .string()
    .regex(/^\d{1,15}$/)
    .nullish(),
});
export type StreamEvents = z.infer<typeof StreamEvents>;

/** Where a stream over REST starts: with no `after`, now. */
export const FollowEvents = z.strictObject({ after: Seq.optional(), epoch: text(100).optional() });
export type FollowEvents = z.infer<typeof FollowEvents>;

export const StreamMessage = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("event"), event: WorkspaceEvent }),
  /**
   * Everything up to `seq` has been sent, and new events follow as they happen. A browser gets it
   * again whenever its inbox changes, which is personal and so is not in the log.
   */
  z.object({ kind: z.literal("live"), seq: Seq }),
  /** The cursor means nothing to this log: load everything again. The stream then ends. */
  z.object({ kind: z.literal("resync") }),
]);
export type StreamMessage = z.infer<typeof StreamMessage>;
