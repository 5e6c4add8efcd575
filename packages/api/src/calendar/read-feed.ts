import { ok } from "@taskloom/kit";
import {
  LIMITS,
  ListTasks,
  type Direction,
  type TaskScope,
  type TaskSummary,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { ReaderScope } from "../filters/vocabulary.ts";
import { findView } from "../views/find-views.ts";
import { listTasks } from "../views/list-tasks.ts";
import { say } from "./messages.ts";

interface Source {
  project: { key: string; name: string } | null;
  viewId: string | null;
  timeZone: string;
}

/** What a feed holds at this moment. */
export interface FeedContent {
  name: string;
  tasks: TaskSummary[];
}

/** The tasks of a feed, as its owner may see them now. Past the limit, those to come go first. */
export async function readFeed(scope: ReaderScope, source: Source): Promise<Outcome<FeedContent>> {
  const subject = await subjectOf(scope, source);
  if (!subject.ok) return subject;
  const { name, ...chosen } = subject.value;

  const tasks: TaskSummary[] = [];
  const spans: [days: string, order: Direction][] = [
    ["due>=today", "asc"],
    [`due<today due>=today-${LIMITS.feedDaysBack}d`, "desc"],
  ];
  for (const [days, order] of spans) {
    const limit = LIMITS.feedEvents - tasks.length;
    if (limit === 0) break;
    const within = [`${days} -category:canceled`];
    const input = ListTasks.parse({
      ...chosen,
      within,
      timeZone: source.timeZone,
      sort: "due",
      order,
    });
    const page = await listTasks(scope, { ...input, limit });
    if (!page.ok) return page;
    tasks.push(...page.value.items);
  }
  return ok({ name, tasks });
}

async function subjectOf(
  scope: ReaderScope,
  { project, viewId }: Source,
): Promise<Outcome<Partial<TaskScope> & { name: string }>> {
  if (project) return ok({ name: project.name, project: project.key });
  if (viewId === null) return ok({ name: say.myTasks(), q: "assignee:me" });
  const view = await findView(scope, scope.actor.id, viewId);
  if (!view.ok) return view;
  const { name, q, archived } = view.value;
  return ok({ name, q, archived, project: view.value.project ?? undefined });
}
