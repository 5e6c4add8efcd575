import {
  InboxCount,
  InboxSettings,
  ListNotifications,
  MarkAllRead,
  MarkNotifications,
  NoInput,
  NotificationPage,
  OneTask,
  UpdateInboxSettings,
  Watchers,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { countUnread, listNotifications, markAllRead, markNotifications } from "./notifications.ts";
import { loadSettings, updateSettings } from "./settings.ts";
import { listWatchers, setWatching } from "./watch.ts";

// No input names a person: every call is about the caller's own inbox.
const owner = memberProcedure("inbox.keep");

export const inboxRouter = router({
  list: owner
    .meta({ rest: { method: "GET", path: "/inbox", summary: "List your notifications" } })
    .input(ListNotifications)
    .output(NotificationPage)
    .query(({ ctx, input }) => answer(listNotifications(ctx.scope, ctx.member.id, input))),

  count: owner
    .meta({ rest: { method: "GET", path: "/inbox/count", summary: "Count what is unread" } })
    .input(NoInput)
    .output(InboxCount)
    .query(({ ctx }) => countUnread(ctx.scope, ctx.member.id)),

  mark: owner
    .meta({ rest: { method: "POST", path: "/inbox/mark", summary: "Mark as read or unread" } })
    .input(MarkNotifications)
    .output(InboxCount)
    .mutation(({ ctx, input }) => ctx.write(markNotifications, input)),

  markAllRead: owner
    .meta({ rest: { method: "POST", path: "/inbox/mark-all-read", summary: "Mark all as read" } })
    .input(MarkAllRead)
    .output(InboxCount)
    .mutation(({ ctx, input }) => ctx.write(markAllRead, input)),

  settings: owner
    .meta({ rest: { method: "GET", path: "/inbox/settings", summary: "Get your mail settings" } })
    .input(NoInput)
    .output(InboxSettings)
    .query(({ ctx }) => loadSettings(ctx.scope, ctx.member.id)),

  updateSettings: owner
    .meta({
      rest: { method: "PATCH", path: "/inbox/settings", summary: "Change your mail settings" },
    })
    .input(UpdateInboxSettings)
    .output(InboxSettings)
    .mutation(({ ctx, input }) => ctx.write(updateSettings, input)),

  watchers: owner
    .meta({
      rest: { method: "GET", path: "/tasks/{task}/watchers", summary: "List a task's watchers" },
    })
    .input(OneTask)
    .output(Watchers)
    .query(({ ctx, input }) => answer(listWatchers(ctx.scope, ctx.member.id, input))),

  watch: owner
    .meta({ rest: { method: "POST", path: "/tasks/{task}/watch", summary: "Watch a task" } })
    .input(OneTask)
    .output(Watchers)
    .mutation(({ ctx, input }) => ctx.write(setWatching(true), input)),

  unwatch: owner
    .meta({
      rest: { method: "POST", path: "/tasks/{task}/unwatch", summary: "Stop watching a task" },
    })
    .input(OneTask)
    .output(Watchers)
    .mutation(({ ctx, input }) => ctx.write(setWatching(false), input)),
});
