"use client";

import type { CalendarFeed } from "@taskloom/shared";
import { CalendarSync, Plus } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { type Column, Table } from "@/ui/table.tsx";
import { toast } from "@/ui/toast.ts";
import { FeedDialog } from "./feed-dialog.tsx";
import { useSources } from "./use-sources.ts";

/** The reader's own calendar feeds in this workspace. */
export function FeedsSettings() {
  const t = useTranslations("calendar.feeds");
  const sources = useSources();
  const { data, error, refetch } = trpc.calendar.listFeeds.useQuery();
  const [creating, setCreating] = useState(false);
  const [revoking, setRevoking] = useState<CalendarFeed>();
  const revoke = trpc.calendar.revokeFeed.useMutation({
    async onSuccess() {
      await refetch();
      toast(t("revoked"));
    },
  });
  const nameOf = ({ view, project }: CalendarFeed) =>
    sources.find(({ value }) => value === (view ?? project ?? ""))?.label ?? t("gone");

  const columns: Column<CalendarFeed>[] = [
    {
      header: t("source"),
      cell: (feed) => <div className="truncate font-medium">{nameOf(feed)}</div>,
    },
    {
      header: t("created"),
      className: "w-30 text-muted max-sm:hidden",
      cell: ({ createdAt }) => <RelativeTime at={createdAt} />,
    },
    {
      header: t("lastUsed"),
      className: "w-30 text-muted",
      cell: ({ lastUsedAt }) => (lastUsedAt ? <RelativeTime at={lastUsedAt} /> : t("never")),
    },
    {
      header: t("actions"),
      hideHeader: true,
      className: "w-17",
      cell: (feed) => (
        <Button
          variant="ghost"
          size="sm"
          aria-label={t("revokeNamed", { name: nameOf(feed) })}
          onClick={() => setRevoking(feed)}
        >
          {t("revoke")}
        </Button>
      ),
    },
  ];

  return (
    <SettingsBody>
      <SettingsSection
        title={t("title")}
        description={t("description")}
        action={
          <Button variant="primary" onClick={() => setCreating(true)}>
            <Plus />
            {t("new")}
          </Button>
        }
      >
        {!data &&
          (error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows count={2} />)}
        {data?.items.length === 0 && (
          <EmptyState icon={<CalendarSync />} title={t("none")} description={t("noneHint")} />
        )}
        {data && data.items.length > 0 && (
          <Table label={t("title")} rows={data.items} getKey={({ id }) => id} columns={columns} />
        )}
      </SettingsSection>
      <FeedDialog open={creating} onOpenChange={setCreating} />
      {revoking && (
        <ConfirmDialog
          open
          onOpenChange={() => setRevoking(undefined)}
          title={t("revokeNamed", { name: nameOf(revoking) })}
          description={t("revokeHint")}
          confirmLabel={t("revoke")}
          onConfirm={() => revoke.mutateAsync({ feed: revoking.id })}
        />
      )}
    </SettingsBody>
  );
}
