import type { WebhookList } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Badge } from "@/ui/badge.tsx";

/** A webhook as the list gives it. */
export type ListedWebhook = WebhookList["items"][number];

/** Deliveries are not events, so what shows them asks again at this pace. */
export const REFRESH_MS = 5_000;

const COLORS = { on: "green", off: "gray", failing: "red" } as const;

/** Whether a webhook is on, and whether its messages arrive. */
export function HealthBadge({ webhook: { enabled, failing } }: { webhook: ListedWebhook }) {
  const t = useTranslations("webhooks.health");
  const whenOn = failing ? "failing" : "on";
  const health = enabled ? whenOn : "off";
  return (
    <Badge color={COLORS[health]} className="shrink-0">
      {t(health)}
    </Badge>
  );
}

/** The events that a webhook is sent, in a line. */
export function EventList({ webhook: { events } }: { webhook: ListedWebhook }) {
  const t = useTranslations("webhooks");
  return events.includes("*") ? t("allEvents") : events.join(", ");
}
