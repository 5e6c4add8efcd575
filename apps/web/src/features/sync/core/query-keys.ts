import type { QueryKey } from "@tanstack/react-query";
import { getQueryKey } from "@trpc/react-query";
import { trpc } from "../../../api/trpc.ts";

// eslint-disable-next-line @typescript-eslint/no-deprecated -- Deprecated with its whole package; see api/trpc.ts.
const keyOf = getQueryKey;

/** Where tRPC's hooks keep each kind of answer in the query cache. */
export const keys = {
  overview: keyOf(trpc.workspaces.current, undefined, "query"),
  lists: keyOf(trpc.tasks.list),
  list: (input: Parameters<typeof keyOf<typeof trpc.tasks.list>>[1]) =>
    keyOf(trpc.tasks.list, input, "infinite"),
  counts: keyOf(trpc.tasks.count),
  details: keyOf(trpc.tasks.get),
  detail: (task: string) => keyOf(trpc.tasks.get, { task, trashed: true }, "query"),
  histories: keyOf(trpc.tasks.history),
  history: (task: string) => keyOf(trpc.tasks.history, { task, trashed: true }, "infinite"),
  threads: keyOf(trpc.comments.list),
  thread: (task: string) => keyOf(trpc.comments.list, { task, trashed: true }, "infinite"),
  members: keyOf(trpc.members),
  invitations: keyOf(trpc.invitations),
  trash: keyOf(trpc.trash.list),
} satisfies Record<string, QueryKey | ((input: never) => QueryKey)>;
