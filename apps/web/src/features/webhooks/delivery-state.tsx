import type { Delivery } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Badge } from "@/ui/badge.tsx";
import { REFRESH_MS } from "./webhook-summary.tsx";

const COLORS = { pending: "yellow", delivered: "green", failed: "red" } as const;
const IMMINENT_MS = 1_000;

/** How soon to ask again about `deliveries`: sooner while an attempt is about to be made. */
export function refreshPace(deliveries: readonly Delivery[]): number {
  const soon = new Date(Date.now() + REFRESH_MS).toISOString();
  const isImminent = deliveries.some(({ nextAttemptAt }) => nextAttemptAt && nextAttemptAt < soon);
  return isImminent ? IMMINENT_MS : REFRESH_MS;
}

/** Whether a message has arrived. */
export function StateBadge({ delivery: { state } }: { delivery: Delivery }) {
  const t = useTranslations("webhooks.states");
  return <Badge color={COLORS[state]}>{t(state)}</Badge>;
}

/** What came of the last attempt: the receiver's status, or why there was none. */
export function AttemptResult({ delivery: { status, error } }: { delivery: Delivery }) {
  const t = useTranslations("webhooks.errors");
  if (error !== null && error !== "status") return t(error);
  return status === null ? "–" : `HTTP ${status}`;
}
