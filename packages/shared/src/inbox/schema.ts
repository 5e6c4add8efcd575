import * as z from "zod";
import { Locale } from "../i18n/locale.ts";
import { LIMITS } from "../limits.ts";
import { Task, TaskChanges } from "../tasks/schema.ts";
import { CalendarDate, Instant } from "../values/dates.ts";
import { CommentId, NotificationId } from "../values/ids.ts";
import { pageOf, paging } from "../values/page.ts";

export const NotificationKind = z.enum(["assigned", "mentioned", "commented", "changed", "due"]);
export type NotificationKind = z.infer<typeof NotificationKind>;

/** The properties whose change is news to a task's watchers. */
export const WatchedProperty = TaskChanges.keyof().extract([
  "status",
  "assignee",
  "priority",
  "due",
  "title",
  "description",
  "labels",
  "fields",
  "estimate",
  "cycle",
  "parent",
  "project",
  "recurrence",
  "archived",
]);
export type WatchedProperty = z.infer<typeof WatchedProperty>;

/** One piece of news for one person. Its task and comment are as they are now. */
export const Notification = z.object({
  id: NotificationId,
  kind: NotificationKind,
  task: Task.pick({ id: true, key: true, project: true, title: true, status: true }),
  /** Who caused it; of several changes, the last. Nobody causes a reminder. */
  actor: z.string().nullable(),
  comment: z.object({ id: CommentId, excerpt: z.string() }).nullable(),
  /** For `changed`: what has changed since it was last read. */
  changes: z.array(WatchedProperty),
  /** For `due`: the day that it reminds of. */
  due: CalendarDate.nullable(),
  notifiedAt: Instant,
  read: z.boolean(),
});
export type Notification = z.infer<typeof Notification>;

export const ListNotifications = z.strictObject({ ...paging, unread: z.boolean().default(false) });
export type ListNotifications = z.infer<typeof ListNotifications>;

/** Newest first. */
export const NotificationPage = pageOf(Notification);
export type NotificationPage = z.infer<typeof NotificationPage>;

export const InboxCount = z.object({ unread: z.int() });
export type InboxCount = z.infer<typeof InboxCount>;

export const MarkNotifications = z.strictObject({
  notifications: z.array(NotificationId).min(1).max(LIMITS.page),
  read: z.boolean(),
});
export type MarkNotifications = z.infer<typeof MarkNotifications>;

/** With `until`, what arrived after that stays unread. */
export const MarkAllRead = z.strictObject({ until: Instant.optional() });
export type MarkAllRead = z.infer<typeof MarkAllRead>;

/** Which kinds of notification a person also gets by mail, and in what language. */
export const InboxSettings = z.object({ mail: z.array(NotificationKind), language: Locale });
export type InboxSettings = z.infer<typeof InboxSettings>;

export const UpdateInboxSettings = z.strictObject({
  mail: z.array(NotificationKind).max(NotificationKind.options.length).optional(),
  language: Locale.optional(),
});
export type UpdateInboxSettings = z.infer<typeof UpdateInboxSettings>;

/** The members who watch a task, and whether the caller is one of them. */
export const Watchers = z.object({ items: z.array(z.string()), watching: z.boolean() });
export type Watchers = z.infer<typeof Watchers>;
