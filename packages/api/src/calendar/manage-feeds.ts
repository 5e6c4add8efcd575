import type { CalendarFeedRow } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import {
  CalendarFeed,
  LIMITS,
  newId,
  type CreateCalendarFeed,
  type NewCalendarFeed,
  type OneCalendarFeed,
  type PersonId,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { digest, newSecret } from "../core/secrets.ts";
import { findProject } from "../projects/find-projects.ts";
import { findView } from "../views/find-views.ts";
import type { Work } from "../write/work.ts";
import { say } from "./messages.ts";

/** Where a feed is read. Calendars go by the file's extension. */
export const FEED_PATH = "/api/v1/calendar/{secret}/tasks.ics";

const include = { project: { select: { key: true } } } as const;

function presentFeed(row: CalendarFeedRow & { project: { key: string } | null }): CalendarFeed {
  return CalendarFeed.decode({
    id: row.id,
    project: row.project?.key ?? null,
    view: row.viewId,
    timeZone: row.timeZone,
    createdAt: row.createdAt.toISOString(),
    lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
  });
}

/** A person's own feeds, newest first. */
export async function listFeeds(
  { db, workspaceId }: Scope,
  personId: PersonId,
): Promise<CalendarFeed[]> {
  const where = { workspaceId, personId };
  return (await db.calendarFeed.findMany({ where, include, orderBy: { id: "desc" } })).map(
    presentFeed,
  );
}

/**
 * Makes a feed that reads as its maker. Feeds are personal, so there is no event. One that is made
 * with a token ends with it, so that a leaked token leaves no way in behind.
 */
export async function createFeed(
  work: Work,
  input: CreateCalendarFeed,
  tokenId: string | null,
): Promise<Outcome<NewCalendarFeed>> {
  const { db, workspaceId, actor } = work;
  if (input.project && input.view) return refuse("invalid", say.both(), ["view"]);
  const project = input.project ? await findProject(work, input.project) : ok(null);
  if (!project.ok) return project;
  const view = input.view ? await findView(work, actor.id, input.view) : ok(null);
  if (!view.ok) return view;
  const owner = { workspaceId, personId: actor.id };
  if ((await db.calendarFeed.count({ where: owner })) >= LIMITS.feedsPerPerson) {
    return refuse("invalid", say.tooMany(LIMITS.feedsPerPerson));
  }

  const secret = newSecret();
  const data = {
    ...owner,
    id: newId(),
    projectId: project.value?.id ?? null,
    viewId: view.value?.id ?? null,
    tokenId,
    timeZone: input.timeZone,
    hash: digest(secret),
  };
  const feed = presentFeed(await db.calendarFeed.create({ data, include }));
  return ok({ ...feed, path: FEED_PATH.replace("{secret}", secret) });
}

/** Deletes one of the caller's own feeds. */
export async function revokeFeed(
  { db, workspaceId, actor }: Work,
  { feed: id }: OneCalendarFeed,
): Promise<Outcome<CalendarFeed>> {
  const where = { workspaceId, personId: actor.id, id };
  const row = await db.calendarFeed.findFirst({ where, include });
  if (!row) return refuse("not_found", say.unknown());
  await db.calendarFeed.deleteMany({ where });
  return ok(presentFeed(row));
}
