import {
  CalendarFeed,
  CalendarFeedList,
  CreateCalendarFeed,
  DayCounts,
  ListDays,
  NewCalendarFeed,
  NoInput,
  OneCalendarFeed,
  TaskPage,
  TaskScope,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { inSnapshot } from "../views/scope-sql.ts";
import { countDays, listDays } from "./list-days.ts";
import { createFeed, listFeeds, revokeFeed } from "./manage-feeds.ts";

// A feed shows no more than its owner can read, so a viewer may have one too.
const reader = memberProcedure("workspace.read");

export const calendarRouter = router({
  tasks: reader
    .input(ListDays)
    .output(TaskPage)
    .query(({ ctx, input }) => answer(inSnapshot(ctx, (scope) => listDays(scope, input)))),

  counts: reader
    .input(TaskScope)
    .output(DayCounts)
    .query(({ ctx, input }) => answer(inSnapshot(ctx, (scope) => countDays(scope, input)))),

  listFeeds: reader
    .meta({ rest: { method: "GET", path: "/calendar/feeds", summary: "List your calendar feeds" } })
    .input(NoInput)
    .output(CalendarFeedList)
    .query(async ({ ctx }) => ({ items: await listFeeds(ctx.scope, ctx.member.id) })),

  createFeed: reader
    .meta({
      rest: {
        method: "POST",
        path: "/calendar/feeds",
        status: 201,
        summary: "Create a calendar feed",
      },
    })
    .input(CreateCalendarFeed)
    .output(NewCalendarFeed)
    .mutation(({ ctx, input }) => {
      const tokenId = ctx.member.via === "token" ? ctx.member.credentialId : null;
      return ctx.write((work, given) => createFeed(work, given, tokenId), input, {
        onRepeat: (first) => ({ ...first, path: null }),
      });
    }),

  revokeFeed: reader
    .meta({
      rest: { method: "DELETE", path: "/calendar/feeds/{feed}", summary: "Revoke a calendar feed" },
    })
    .input(OneCalendarFeed)
    .output(CalendarFeed)
    .mutation(({ ctx, input }) => ctx.write(revokeFeed, input)),
});
