import type { OneDelivery } from "@taskloom/shared";
import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { Button } from "@/ui/button.tsx";
import { DialogActions } from "@/ui/dialog.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { AttemptResult, refreshPace, StateBadge } from "./delivery-state.tsx";
import { useWebhookChange } from "./use-webhook-change.ts";

function Fact({ label, children }: { label: string; children: ReactNode }) {
  return (
    <>
      <dt className="text-muted">{label}</dt>
      <dd className="flex min-w-0 flex-wrap items-center gap-x-2 wrap-anywhere">{children}</dd>
    </>
  );
}

function Text({ label, children }: { label: string; children: string }) {
  return (
    <div className="flex flex-col gap-1.5">
      <h3 className="font-medium">{label}</h3>
      <pre
        role="region"
        aria-label={label}
        tabIndex={0}
        className="max-h-56 overflow-y-auto rounded-md border bg-subtle p-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap"
      >
        {children}
      </pre>
    </div>
  );
}

/** What one message says, how it has fared, and a way to send it again. */
export function DeliveryDetails(one: OneDelivery) {
  const t = useTranslations("webhooks.log");
  const dates = useDates();
  const { saveOrToast } = useWebhookChange();
  const { data, error, refetch } = trpc.webhooks.getDelivery.useQuery(one, {
    refetchInterval: ({ state }) => refreshPace(state.data ? [state.data] : []),
  });
  if (!data) return error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows />;

  return (
    <div className="flex flex-col gap-4">
      <dl className="grid grid-cols-[auto_1fr] items-center gap-x-6 gap-y-2">
        <Fact label={t("state")}>
          <StateBadge delivery={data} />
        </Fact>
        <Fact label={t("result")}>
          <AttemptResult delivery={data} />
          {data.durationMs !== null && (
            <span className="text-muted">{t("duration", { ms: data.durationMs })}</span>
          )}
        </Fact>
        <Fact label={t("attempts")}>{data.attempts}</Fact>
        {data.attemptedAt && <Fact label={t("last")}>{dates.dateTime(data.attemptedAt)}</Fact>}
        {data.nextAttemptAt && <Fact label={t("next")}>{dates.dateTime(data.nextAttemptAt)}</Fact>}
        <Fact label={t("id")}>
          <span className="font-mono text-xs">{data.id}</span>
        </Fact>
      </dl>
      {data.error === "private_address" && <FormError message={t("allowPrivate")} />}
      <Text label={t("body")}>{JSON.stringify(JSON.parse(data.body), null, 2)}</Text>
      {data.response !== null && <Text label={t("response")}>{data.response}</Text>}
      <DialogActions>
        <Button onClick={() => saveOrToast((api) => api.replay.mutate(one))}>
          <RotateCw />
          {t("replay")}
        </Button>
      </DialogActions>
    </div>
  );
}
