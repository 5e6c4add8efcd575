import { isDefined } from "@taskloom/kit";
import {
  mentionsIn,
  WatchedProperty,
  type EventMap,
  type NotificationKind,
} from "@taskloom/shared";

/** The events that can be news to someone. */
export const NEWS_TYPES = [
  "task.created",
  "task.updated",
  "comment.created",
  "comment.updated",
] as const;

export type NewsEvent = EventMap[(typeof NEWS_TYPES)[number]];

/** What one person is to be told about one task. */
export interface News {
  personId: string;
  taskId: string;
  kind: NotificationKind;
  /** News on the same topic renews a notification, where other news makes one. */
  topic: string;
  commentId: string | null;
  actor: string | null;
  changes: WatchedProperty[];
}

/** What the rules need to know besides the event. */
export interface Surroundings {
  /** The id of the member whom an email address or an id names. */
  memberId: (ref: string | null | undefined) => string | undefined;
  /** Who has chosen, or been made, to watch the task or not. */
  choices: ReadonlyMap<string, { watching: boolean }>;
  /** For `task.created`, whose data leaves it out. */
  description: string;
}

function newlyMentioned(after = "", before = ""): string[] {
  const old = new Set(mentionsIn(before));
  return mentionsIn(after).filter((person) => !old.has(person));
}

/** Whom an event is addressed to, and what it tells the task's other watchers. */
function read(
  event: NewsEvent,
  description: string,
): {
  assignee?: string | null | undefined;
  mentioned: string[];
  others?: NotificationKind | undefined;
} {
  switch (event.type) {
    case "task.created":
      // The next task of a series copies its description, which was news only the first time.
      return {
        assignee: event.data.task.assignee,
        mentioned: event.data.repeats === undefined ? mentionsIn(description) : [],
      };
    case "task.updated": {
      const { before, after } = event.data;
      return {
        assignee: after.assignee,
        mentioned: newlyMentioned(after.description, before.description),
        others: changesIn(event).length > 0 ? "changed" : undefined,
      };
    }
    case "comment.created":
      return { mentioned: mentionsIn(event.data.comment.body), others: "commented" };
    case "comment.updated":
      return { mentioned: newlyMentioned(event.data.comment.body, event.data.before.body) };
  }
}

function changesIn(event: NewsEvent): WatchedProperty[] {
  if (event.type !== "task.updated" || event.data.repeatedAs !== undefined) return [];
  return WatchedProperty.options.filter((property) => property in event.data.after);
}

/** Who is told of `event`, each once and by the strongest reason, and who watches from now on. */
export function newsOf(
  event: NewsEvent,
  { memberId, choices, description }: Surroundings,
): { news: News[]; joiners: string[] } {
  const { task } = event.data;
  const members = (refs: (string | null | undefined)[]): string[] =>
    refs.map(memberId).filter(isDefined);
  const { assignee, mentioned, others } = read(event, description);

  const former = event.type === "task.updated" ? event.data.before.assignee : null;
  const watchers = members([task.creator, task.assignee, former, ...choices.keys()]).filter(
    (person) => choices.get(person)?.watching ?? true,
  );
  const reasons = new Map<string, NotificationKind>();
  if (others) for (const person of watchers) reasons.set(person, others);
  for (const person of members(mentioned)) reasons.set(person, "mentioned");
  for (const person of members([assignee])) reasons.set(person, "assigned");

  const commentId = "comment" in event.data ? event.data.comment.id : null;
  const commenter = event.type === "comment.created" ? event.actor : null;
  return {
    news: [...reasons]
      .filter(([person]) => person !== memberId(event.actor))
      .map(([personId, kind]) => ({
        personId,
        taskId: task.id,
        kind,
        topic: commentId ?? kind,
        commentId,
        actor: event.actor,
        changes: kind === "changed" ? changesIn(event) : [],
      })),
    joiners: members([assignee, commenter, ...mentioned]),
  };
}
