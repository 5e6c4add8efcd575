"use client";

import { ChevronLeft, TriangleAlert, Webhook } from "lucide-react";
import { useParams } from "next/navigation";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Redirect } from "@/features/shell/redirect.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { SettingsBody } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { AdminsOnly } from "./admins-only.tsx";
import { DeliveryLog } from "./delivery-log.tsx";
import { WebhookActions } from "./webhook-actions.tsx";
import { EventList, HealthBadge } from "./webhook-summary.tsx";

function WebhookPage() {
  const t = useTranslations("webhooks");
  const params = useParams<{ webhook: string }>();
  const listPath = `/${useWorkspace().workspace.slug}/settings/webhooks`;
  const [deleted, setDeleted] = useState(false);
  const { data, error, refetch } = trpc.webhooks.list.useQuery();
  const webhook = data?.items.find(({ id }) => id === params.webhook);

  if (deleted) return <Redirect to={listPath} />;
  if (!data) return error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows />;
  if (!webhook) {
    const back = <Button href={listPath}>{t("title")}</Button>;
    return <EmptyState icon={<Webhook />} title={t("missing")} action={back} />;
  }
  return (
    <>
      <div className="flex flex-col gap-3">
        <Button variant="ghost" size="sm" href={listPath} className="-ml-2 self-start">
          <ChevronLeft />
          {t("title")}
        </Button>
        <div className="flex items-start justify-between gap-4 max-sm:flex-col">
          <div className="flex max-w-full min-w-0 flex-col gap-1">
            <div className="flex items-center gap-2">
              <h2 className="truncate text-base font-semibold">
                {webhook.description || new URL(webhook.url).host}
              </h2>
              <HealthBadge webhook={webhook} />
            </div>
            <p className="font-mono text-xs wrap-anywhere">{webhook.url}</p>
            <p className="text-xs text-muted">
              <EventList webhook={webhook} />
            </p>
          </div>
          <WebhookActions webhook={webhook} onDeleted={() => setDeleted(true)} />
        </div>
        {webhook.gone && (
          <p className="flex items-center gap-2 rounded-md border bg-subtle px-3 py-2">
            <TriangleAlert className="text-orange" />
            {t("gone")}
          </p>
        )}
      </div>
      <DeliveryLog webhook={webhook.id} />
    </>
  );
}

/** One webhook: where it posts, and its delivery log. */
export function WebhookScreen() {
  return (
    <AdminsOnly>
      <SettingsBody>
        <WebhookPage />
      </SettingsBody>
    </AdminsOnly>
  );
}
