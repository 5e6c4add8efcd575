"use client";

import { ChevronRight, Plus, Webhook } from "lucide-react";
import Link from "next/link";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { AdminsOnly } from "./admins-only.tsx";
import { CreateSteps } from "./secret-steps.tsx";
import { EventList, HealthBadge, REFRESH_MS } from "./webhook-summary.tsx";

function WebhookRows() {
  const t = useTranslations("webhooks");
  const { workspace } = useWorkspace();
  const { data, error, refetch } = trpc.webhooks.list.useQuery(undefined, {
    refetchInterval: REFRESH_MS,
  });
  if (!data) {
    return error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows count={2} />;
  }
  if (data.items.length === 0) {
    return <EmptyState icon={<Webhook />} title={t("none")} description={t("noneHint")} />;
  }
  return (
    <ul aria-label={t("title")} className="divide-y overflow-hidden rounded-lg border">
      {data.items.map((webhook) => (
        <li key={webhook.id}>
          <Link
            href={`/${workspace.slug}/settings/webhooks/${webhook.id}`}
            className="flex items-center gap-2 py-2.5 pr-2.5 pl-3.5 -outline-offset-2 hover:bg-hover"
          >
            <div className="min-w-0 flex-1">
              <p className="truncate font-medium">{webhook.description || webhook.url}</p>
              <p className="truncate text-xs text-muted">
                {webhook.description && `${new URL(webhook.url).host} · `}
                <EventList webhook={webhook} />
              </p>
            </div>
            <HealthBadge webhook={webhook} />
            <ChevronRight className="text-faint" />
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** The workspace's webhooks, each leading to its own page. */
export function WebhooksSettings() {
  const t = useTranslations("webhooks");
  const [adding, setAdding] = useState(false);
  return (
    <AdminsOnly>
      <SettingsBody>
        <SettingsSection
          title={t("title")}
          description={t("description")}
          action={
            <Button variant="primary" onClick={() => setAdding(true)}>
              <Plus />
              {t("add")}
            </Button>
          }
        >
          <WebhookRows />
        </SettingsSection>
        <Dialog open={adding} onOpenChange={setAdding} size="md" title={t("add")}>
          <CreateSteps close={() => setAdding(false)} />
        </Dialog>
      </SettingsBody>
    </AdminsOnly>
  );
}
