import { DeliveryState, LIMITS, type Delivery, type WebhookId } from "@taskloom/shared";
import { Send } from "lucide-react";
import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { Table, type Column } from "@/ui/table.tsx";
import { DeliveryDetails } from "./delivery-details.tsx";
import { AttemptResult, refreshPace, StateBadge } from "./delivery-state.tsx";

const PAGE = 30;

/** A webhook's messages, newest first. Each opens to show what was sent. */
export function DeliveryLog({ webhook }: { webhook: WebhookId }) {
  const t = useTranslations("webhooks");
  const [state, setState] = useState<DeliveryState | "all">("all");
  const [opened, setOpened] = useState<Delivery>();
  const log = trpc.webhooks.deliveries.useInfiniteQuery(
    { webhook, limit: PAGE, ...(state !== "all" && { state }) },
    {
      getNextPageParam: (page) => page.nextCursor,
      refetchInterval: (query) => refreshPace(query.state.data?.pages[0]?.items ?? []),
    },
  );
  const rows = log.data?.pages.flatMap((page) => page.items);
  const utils = trpc.useUtils();
  // Whether the webhook is failing follows from its log, and must not lag behind it.
  useEffect(() => void utils.webhooks.list.invalidate(), [utils, log.data]);

  const columns: Column<Delivery>[] = [
    {
      header: t("log.event"),
      cell: (delivery) => (
        <button
          type="button"
          aria-haspopup="dialog"
          className="block h-7 max-w-full truncate rounded-sm font-mono text-xs font-medium hover:underline"
          onClick={() => setOpened(delivery)}
        >
          {delivery.type}
        </button>
      ),
    },
    { header: t("log.state"), className: "w-28", cell: (row) => <StateBadge delivery={row} /> },
    {
      header: t("log.result"),
      className: "w-34 text-muted max-sm:hidden",
      cell: (row) => <AttemptResult delivery={row} />,
    },
    {
      header: t("log.attempts"),
      className: "w-22 text-muted tabular-nums max-lg:hidden",
      cell: ({ attempts }) => attempts,
    },
    {
      header: t("log.time"),
      className: "w-28 text-muted",
      cell: ({ createdAt }) => <RelativeTime at={createdAt} />,
    },
  ];

  return (
    <SettingsSection
      title={t("log.title")}
      description={t("log.description", { days: LIMITS.deliveryDays })}
    >
      <SegmentedControl<typeof state>
        label={t("log.state")}
        value={state}
        onChange={setState}
        options={[
          { value: "all", label: t("log.all") },
          ...DeliveryState.options.map((value) => ({ value, label: t(`states.${value}`) })),
        ]}
      />
      {!rows &&
        (log.error ? <ErrorState error={log.error} onRetry={log.refetch} /> : <SkeletonRows />)}
      {rows?.length === 0 && (
        <EmptyState icon={<Send />} title={t("log.none")} description={t("log.noneHint")} />
      )}
      {rows && rows.length > 0 && (
        <Table label={t("log.title")} rows={rows} getKey={({ id }) => id} columns={columns} />
      )}
      {log.hasNextPage && (
        <Button
          className="self-center"
          pending={log.isFetchingNextPage}
          onClick={() => void log.fetchNextPage()}
        >
          {t("log.more")}
        </Button>
      )}
      {opened && (
        <Dialog open size="md" onOpenChange={() => setOpened(undefined)} title={opened.type}>
          <DeliveryDetails webhook={webhook} delivery={opened.id} />
        </Dialog>
      )}
    </SettingsSection>
  );
}
