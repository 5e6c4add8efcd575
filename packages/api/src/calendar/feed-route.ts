import { failure, text } from "@taskloom/shared";
import * as z from "zod";
import { answer, Refusal } from "../core/errors.ts";
import { digest } from "../core/secrets.ts";
import { publicRoute } from "../http/raw-route.ts";
import { authorize, membership, type Member } from "../members/access.ts";
import { inSnapshot } from "../views/scope-sql.ts";
import { FEED_PATH } from "./manage-feeds.ts";
import { say } from "./messages.ts";
import { readFeed } from "./read-feed.ts";

/** A feed. A calendar cannot sign in, so the address is the secret. */
export const calendarFeedRoute = publicRoute(
  {
    method: "GET",
    path: FEED_PATH,
    // Not strict: people add a parameter of their own to make a calendar fetch afresh.
    input: z.object({ secret: text(100) }),
    docs: {
      name: "calendar.read",
      summary: "Read a calendar feed",
      description: "The `path` that creating the feed answered with. It needs no token.",
      gives: { type: "text/calendar" },
    },
  },
  async ({ ctx: { db, limiter, headers, publicUrl }, input, response }) => {
    const hash = digest(input.secret);
    const feed = await db.calendarFeed.findUnique({
      where: { hash },
      include: { project: true, person: { include: { workspace: true } } },
    });
    if (!feed?.person.role) throw new Refusal(failure("not_found", say.unknown()));
    const member: Member = {
      ...membership(feed.person),
      via: "token",
      credentialId: feed.id,
      readOnly: true,
    };
    await answer(
      authorize(member, { permission: "workspace.read", browserOnly: false, writes: false }),
    );
    const now = new Date();
    await answer(limiter.take(feed.id, now));

    const content = await answer(inSnapshot({ db, member }, (scope) => readFeed(scope, feed)));
    await db.calendarFeed.updateMany({ where: { hash }, data: { lastUsedAt: now } });
    const origin = publicUrl?.origin ?? `http://${headers.get("host") ?? "localhost"}`;
    const { writeCalendar } = await import("./write-calendar.ts");
    const body = writeCalendar(content, `${origin}/${feed.person.workspace.slug}`);

    const etag = `"${digest(body)}"`;
    response.setHeader("etag", etag).setHeader("cache-control", "private, no-cache");
    if (headers.get("if-none-match")?.includes(etag)) response.writeHead(304).end();
    else response.writeHead(200, { "content-type": "text/calendar; charset=utf-8" }).end(body);
  },
);
