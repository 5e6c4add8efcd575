import * as z from "zod";
import { checked, has } from "../files/json.ts";
import { say } from "../messages.ts";
import type { Draft, Reading } from "../plan/draft.ts";
import type { Session } from "../session.ts";
import { timestamp } from "../values/dates.ts";
import { squash } from "../values/words.ts";
import { collectExtras } from "./extras.ts";

const text = z.string().nullish();
const User = z.object({ login: text }).nullish();

/** An issue as REST has it, in snake case, or as `gh` has it, with only the keys asked for. */
const Issue = z.object({
  number: z.number().nullish(),
  title: z.string(),
  body: text,
  state: text,
  state_reason: text,
  stateReason: text,
  html_url: text,
  url: text,
  parent_issue_url: text,
  parent: z.object({ url: text, number: z.number().nullish() }).nullish(),
  user: User,
  author: User,
  assignee: User,
  assignees: z.array(User).nullish(),
  labels: z.array(z.union([z.string(), z.object({ name: z.string() })])).nullish(),
  milestone: z.object({ title: text }).nullish(),
  type: z.object({ name: text }).nullish(),
  comments: z
    .union([z.number(), z.array(z.object({ id: text, author: User, body: text, createdAt: text }))])
    .nullish(),
  created_at: text,
  createdAt: text,
  updated_at: text,
  updatedAt: text,
  closed_at: text,
  closedAt: text,
});
type Issue = z.infer<typeof Issue>;

const TELLTALES = ["number", "state", "body", "labels", "url", "author", "createdAt"];
const UNREAD = [
  "projectItems",
  "projectCards",
  "reactionGroups",
  "isPinned",
  "closedByPullRequestsReferences",
];

/** Reads GitHub issues: a list of them, a list of pages of them, or the result of a search. */
export function readGitHub(json: unknown, { warn }: Session): Reading | undefined {
  const found: unknown = has(json, "items", "total_count") ? json.items : json;
  const entries: unknown[] = Array.isArray(found) ? found.flat() : [found];
  const [first] = entries;
  const isBare = Array.isArray(found) && has(first, "title") && Object.keys(first).length === 1;
  if (!isBare && !TELLTALES.some((key) => has(first, "title", key))) return undefined;

  const extras = collectExtras();
  const drafts: Draft[] = [];
  const unread = new Set<string>();
  let [pullRequests, missingComments, name]: [number, number, string | null] = [0, 0, null];

  for (const [index, entry] of entries.entries()) {
    const issue = checked(Issue, entry, `[${index}]`);
    const address = issue.html_url ?? issue.url;
    if ((has(entry, "pull_request") && entry.pull_request) || /\/pull\/\d+$/.test(address ?? "")) {
      pullRequests += 1;
    } else if (issue.title.trim() === "") {
      warn(index + 1, say.noTitle(address ?? ""));
    } else {
      const draft = toDraft(issue, index + 1);
      drafts.push(draft);
      name ??= idAt(address)?.split(/[/#]/)[1] ?? null;
      if (typeof issue.comments === "number") missingComments += issue.comments;
      const others = issue.assignees?.slice(1).map((user) => user?.login);
      extras.set(draft, say.otherAssignees(), "text", others?.join(", "));
      extras.set(draft, "Milestone", "select", issue.milestone?.title);
      extras.set(draft, "Type", "select", issue.type?.name);
      extras.set(draft, "GitHub", "url", address);
      for (const key of UNREAD)
        if (has(entry, key) && [entry[key]].flat().some(Boolean)) unread.add(key);
    }
  }
  if (pullRequests > 0) warn(null, say.pullRequests(pullRequests));
  if (missingComments > 0) warn(null, say.missingComments(missingComments));
  if (unread.size > 0) warn(null, say.ignoredColumns([...unread]));
  const skipped = entries.length - drafts.length;
  return { format: "github", name, drafts, extras: extras.of(drafts), skipped };
}

/** `owner/repository#7`, which is the same in an issue's address on the web and in the API. */
function idAt(url: string | null | undefined): string | undefined {
  const [owner, repository, issues, number] = url?.split("/").slice(-4) ?? [];
  return issues === "issues"
    ? `${owner ?? ""}/${repository ?? ""}#${number ?? ""}`.toLowerCase()
    : undefined;
}

function toDraft(issue: Issue, row: number): Draft {
  const { state, body, labels, assignees, assignee, parent } = issue;
  const key = issue.number ? `#${issue.number}` : undefined;
  const closedAt = timestamp(issue.closed_at ?? issue.closedAt);
  const isClosed = state ? squash(state) === "closed" : closedAt !== null;
  const isDropped = /not_planned|duplicate/i.test(issue.state_reason ?? issue.stateReason ?? "");
  const parentId =
    idAt(issue.parent_issue_url ?? parent?.url) ??
    (parent?.number ? `#${parent.number}` : undefined);

  return {
    row,
    id: idAt(issue.html_url ?? issue.url),
    key,
    title: issue.title,
    ...(body !== undefined && { description: body?.replaceAll("\r\n", "\n") ?? "" }),
    ...((state || closedAt) && {
      status: { category: isClosed ? (isDropped ? "canceled" : "completed") : "unstarted" },
    }),
    ...((assignees !== undefined || assignee !== undefined) && {
      assignee: (assignees?.[0] ?? assignee)?.login ?? null,
    }),
    ...(labels && {
      labels: labels.map((label) => (typeof label === "string" ? label : label.name)),
    }),
    ...(parentId && { parent: parentId }),
    creator: (issue.user ?? issue.author)?.login ?? null,
    createdAt: timestamp(issue.created_at ?? issue.createdAt),
    updatedAt: timestamp(issue.updated_at ?? issue.updatedAt),
    completedAt: isClosed ? closedAt : null,
    links: [],
    comments: (Array.isArray(issue.comments) ? issue.comments : []).map((comment) => ({
      id: comment.id ?? undefined,
      author: comment.author?.login ?? null,
      body: comment.body?.replaceAll("\r\n", "\n") ?? "",
      createdAt: timestamp(comment.createdAt),
    })),
  };
}
