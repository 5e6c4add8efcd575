"use client";

import { CheckCheck, Inbox, MailOpen, Settings2 } from "lucide-react";
import { useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { useCursor } from "@/features/views/rows/use-cursor.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { NotificationRow, TOGGLE_KEY } from "./notification-row.tsx";
import { useInbox } from "./use-inbox.ts";

const ALL_READ_KEY = "shift+u";

/** The reader's notifications, newest first. */
export function InboxScreen() {
  const t = useTranslations("inbox");
  const all = useTranslations();
  const { workspace } = useWorkspace();
  const [shown, setShown] = useState<"all" | "unread">("all");
  const { items, error, retry, loadMore, mark, markAllRead } = useInbox(shown === "unread");
  const root = useRef<HTMLUListElement>(null);
  const cursor = useCursor(root, [items?.map(({ id }) => id) ?? []]);
  const current = items?.find(({ id }) => id === cursor.key);

  useActions([
    {
      id: "toggleRead",
      group: "list",
      label: t("toggleRead"),
      keys: TOGGLE_KEY,
      icon: <MailOpen />,
      run: () => current && mark(current, !current.read),
    },
    {
      id: "markAllRead",
      group: "list",
      label: t("markAllRead"),
      keys: ALL_READ_KEY,
      icon: <CheckCheck />,
      run: markAllRead,
    },
  ]);

  return (
    <>
      <PageHeader
        title={t("title")}
        icon={<Inbox />}
        actions={
          <>
            <SegmentedControl
              label={t("show")}
              value={shown}
              onChange={setShown}
              options={[
                { value: "all", label: t("all") },
                { value: "unread", label: t("unread") },
              ]}
            />
            <IconButton label={t("markAllRead")} shortcut={ALL_READ_KEY} onClick={markAllRead}>
              <CheckCheck />
            </IconButton>
            <IconButton
              label={all("shell.settings.pageTitle", { page: all("shell.settings.notifications") })}
              href={`/${workspace.slug}/settings/notifications`}
            >
              <Settings2 />
            </IconButton>
          </>
        }
      />
      <div className="relative flex min-h-0 flex-1 flex-col overflow-y-auto">
        {!items &&
          (error ? (
            <ErrorState error={error} onRetry={retry} />
          ) : (
            <div className="px-5 py-2">
              <SkeletonRows />
            </div>
          ))}
        {items?.length === 0 && (
          <EmptyState icon={<Inbox />} title={t("none")} description={t("noneHint")} />
        )}
        {items && items.length > 0 && (
          <ul ref={root} aria-label={t("title")} {...cursor.handlers}>
            {items.map((item) => (
              <NotificationRow
                key={item.id}
                notification={item}
                tabbable={item === (current ?? items[0])}
                onMark={(read) => mark(item, read)}
              />
            ))}
          </ul>
        )}
        {loadMore && (
          <Button className="my-4 self-center" onClick={loadMore}>
            {t("more")}
          </Button>
        )}
      </div>
    </>
  );
}
