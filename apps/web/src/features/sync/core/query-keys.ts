/* eslint-disable @typescript-eslint/no-deprecated -- `getQueryKey` is deprecated with its whole package; see api/trpc.ts. */
import type { QueryKey } from "@tanstack/react-query";
import { getQueryKey } from "@trpc/react-query";
import { trpc } from "../../../api/trpc.ts";

/** Where tRPC's hooks keep each kind of answer in the query cache. */
export const keys = {
  overview: getQueryKey(trpc.workspaces.current, undefined, "query"),
  lists: getQueryKey(trpc.tasks.list),
  list: (input: Parameters<typeof getQueryKey<typeof trpc.tasks.list>>[1]) =>
    getQueryKey(trpc.tasks.list, input, "infinite"),
  counts: getQueryKey(trpc.tasks.count),
  details: getQueryKey(trpc.tasks.get),
  detail: (task: string) => getQueryKey(trpc.tasks.get, { task, trashed: true }, "query"),
  histories: getQueryKey(trpc.tasks.history),
  history: (task: string) => getQueryKey(trpc.tasks.history, { task, trashed: true }, "infinite"),
  threads: getQueryKey(trpc.comments.list),
  thread: (task: string) => getQueryKey(trpc.comments.list, { task, trashed: true }, "infinite"),
  allLinks: getQueryKey(trpc.taskLinks.list),
  links: (task: string) => getQueryKey(trpc.taskLinks.list, { task, trashed: true }, "query"),
  attachments: getQueryKey(trpc.attachments.list),
  cycles: getQueryKey(trpc.cycles),
  imports: getQueryKey(trpc.imports),
  insights: getQueryKey(trpc.insights),
  members: getQueryKey(trpc.members),
  inbox: getQueryKey(trpc.inbox),
  notifications: getQueryKey(trpc.inbox.list),
  invitations: getQueryKey(trpc.invitations),
  forms: getQueryKey(trpc.forms.list),
  trash: getQueryKey(trpc.trash.list),
  webhooks: getQueryKey(trpc.webhooks),
} satisfies Record<string, QueryKey | ((input: never) => QueryKey)>;
