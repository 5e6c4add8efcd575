import type { Notification } from "@taskloom/shared";
import clsx from "clsx";
import { AlarmClock, Mail, MailOpen } from "lucide-react";
import type { MouseEvent } from "react";
import { useFormatter, useTranslations } from "use-intl";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";

/** Marks the notification that the keyboard is on as read, or unread again. */
export const TOGGLE_KEY = "u";

interface NotificationRowProps {
  notification: Notification;
  tabbable: boolean;
  onMark: (read: boolean) => void;
}

/** One notification. Opening it shows its task beside the inbox, and marks it read. */
export function NotificationRow({ notification, tabbable, onMark }: NotificationRowProps) {
  const { id, kind, task, comment, read } = notification;
  const t = useTranslations();
  const format = useFormatter();
  const dates = useDates();
  const lookups = useLookups();
  const panel = useTaskPanel();
  const actor =
    lookups.person(notification.actor)?.name ?? notification.actor ?? t("history.system");
  const sentence = t(`inbox.kinds.${kind}`, {
    actor,
    changes: format.list(notification.changes.map((name) => t(`inbox.properties.${name}`))),
    due: notification.due ? dates.calendarDate(notification.due) : "",
  });

  const status = lookups.status(task);
  const detail = notification.changes.includes("status")
    ? status && t("inbox.statusNow", { status: status.name })
    : comment?.excerpt;

  function onClick(event: MouseEvent) {
    if (!read) onMark(true);
    // These ask the browser for a new tab or window.
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    panel.open(task);
  }

  return (
    <li
      data-row={id}
      className={clsx(
        "group relative flex items-center gap-3 border-b py-2.5 pr-3 pl-5 -outline-offset-2 outline-accent-fg has-[a:focus-visible]:outline-2",
        panel.current === task.key ? "bg-accent-soft" : "hover:bg-hover",
      )}
    >
      {!read && <span className="absolute left-1.75 size-1.5 rounded-full bg-accent-fg" />}
      {kind === "due" ? (
        <span className="flex size-7 shrink-0 items-center justify-center rounded-full bg-orange/15 text-orange">
          <AlarmClock />
        </span>
      ) : (
        <Avatar name={actor} size="md" />
      )}
      <a
        href={panel.hrefOf(task)}
        onClick={onClick}
        tabIndex={tabbable ? 0 : -1}
        className="flex min-w-0 flex-1 flex-col gap-0.5 outline-none before:absolute before:inset-0"
      >
        {!read && <span className="sr-only">{t("inbox.unread")}</span>}
        <span className="flex items-center gap-1.5">
          <StatusIcon status={status} />
          <span className="shrink-0 text-xs text-muted">{task.key}</span>
          <span className={clsx("truncate", read ? "text-muted" : "font-medium")}>
            {task.title}
          </span>
        </span>
        <span className="flex gap-3 text-xs text-muted">
          <span className="flex-1 truncate">
            {sentence}
            {detail && ` · ${detail}`}
          </span>
          <RelativeTime at={notification.notifiedAt} className="shrink-0 sm:hidden" />
        </span>
      </a>
      <RelativeTime at={notification.notifiedAt} className="text-xs text-muted max-sm:hidden" />
      <IconButton
        label={t(read ? "inbox.markUnread" : "inbox.markRead")}
        shortcut={TOGGLE_KEY}
        tabIndex={tabbable ? 0 : -1}
        className="relative pointer-fine:opacity-0 pointer-fine:group-focus-within:opacity-100 pointer-fine:group-hover:opacity-100"
        onClick={() => onMark(!read)}
      >
        {read ? <Mail /> : <MailOpen />}
      </IconButton>
    </li>
  );
}
