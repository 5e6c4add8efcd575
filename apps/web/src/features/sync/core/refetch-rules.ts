import type { Query, QueryClient, QueryKey } from "@tanstack/react-query";
import type { TaskCounts, WorkspaceEvent } from "@taskloom/shared";
import * as z from "zod";
import { keys } from "./query-keys.ts";
import { createRefresher } from "./refresher.ts";

const UNCOUNTED = new Set(["title", "description", "rank"]);

/** Whether `event` changes tasks without an event, or a new version, for each of them. */
export function isSweeping(event: WorkspaceEvent): boolean {
  switch (event.type) {
    case "label.updated":
      return event.data.label.name !== event.data.before.name;
    // `cycle:current` and `cycle:next` may have come to mean other tasks.
    case "cycle.updated":
    case "cycle.completed":
    case "cycle.deleted":
    case "field.created":
    case "field.updated":
    case "field.deleted":
    case "field.restored":
    case "label.deleted":
    case "label.restored":
    case "member.credited":
    case "project.deleted":
    case "project.restored":
    case "trash.emptied":
      return true;
    default:
      return false;
  }
}

/** Whether `event` may change how many tasks there are of some kind. */
export function changesCounts(event: WorkspaceEvent): boolean {
  if (event.type !== "task.updated") return event.type.startsWith("task.") || isSweeping(event);
  return Object.keys(event.data.after).some((field) => !UNCOUNTED.has(field));
}

const FilteredKey = z.tuple([z.unknown(), z.object({ input: z.object({ q: z.string().min(1) }) })]);

/** A filter can test any part of a task, and its comments too. */
function isFiltered({ queryKey }: Query): boolean {
  return FilteredKey.safeParse(queryKey).success;
}

/** Reads again what the browser cannot work out from an event. */
export interface RefetchRules {
  onEvent: (event: WorkspaceEvent) => void;
  /** For a change that is known only from its answer. */
  recount: () => void;
  reloadInbox: () => void;
  reloadOverview: () => void;
  /** Reads the open task again, and forgets the closed ones. */
  reloadTasks: () => void;
}

/** Each kind of query is read alone and at its own pace. */
export function createRefetchRules(queryClient: QueryClient): RefetchRules {
  const refresher = (queryKey: QueryKey) => createRefresher(queryClient, { queryKey });
  const overview = refresher(keys.overview);
  const attachments = refresher(keys.attachments);
  const members = refresher(keys.members);
  const imports = refresher(keys.imports);
  const threads = refresher(keys.threads);
  const inbox = refresher(keys.inbox);
  const notifications = refresher(keys.notifications);
  const invitations = refresher(keys.invitations);
  const forms = refresher(keys.forms);
  const trash = refresher(keys.trash);
  const webhooks = refresher(keys.webhooks);
  const details = refresher(keys.details);
  const links = refresher(keys.allLinks);

  // The last event that may have changed any count, and the last that may have changed a filtered one.
  const changedAt = { any: 0, filtered: 0 };
  const outdatedCounts = createRefresher(queryClient, {
    queryKey: keys.counts,
    predicate: (query) =>
      (queryClient.getQueryData<TaskCounts>(query.queryKey)?.seq ?? -1) <
      (isFiltered(query) ? changedAt.filtered : changedAt.any),
  });

  return {
    onEvent(event) {
      const [entity] = event.type.split(".");
      const isOfTask = entity === "task" || entity === "comment";
      if (changesCounts(event)) changedAt.any = event.seq;
      if (changesCounts(event) || isOfTask) {
        changedAt.filtered = event.seq;
        outdatedCounts();
      }
      // An inbox shows its tasks as they are now, and leaves out those in the trash.
      if (/\.(deleted|restored)$/.test(event.type)) inbox();
      else if (isOfTask) notifications();
      if (isOfTask) return;
      if (entity === "form" || entity === "field" || entity === "status") forms();
      if (entity === "member") members();
      if (event.type === "member.credited" && event.data.comments > 0) threads();
      if (entity === "import") imports();
      if (isSweeping(event) || entity === "attachment") trash();
      if (entity === "invitation") invitations();
      else if (entity === "attachment") attachments();
      else if (entity === "webhook") webhooks();
      else if (entity !== "trash" && entity !== "form") overview();
    },
    recount: refresher(keys.counts),
    reloadInbox: inbox,
    reloadOverview: overview,
    reloadTasks() {
      queryClient.removeQueries({ queryKey: keys.details, type: "inactive" });
      details();
      links();
    },
  };
}
