import type { DeliveryRow, WebhookRow } from "@taskloom/db";
import { Delivery, Webhook, type WebhookSummary } from "@taskloom/shared";

/** A webhook without its secrets. */
export function presentWebhook(row: WebhookRow): Webhook {
  return Webhook.decode({
    id: row.id,
    url: row.url,
    description: row.description,
    events: row.events,
    enabled: row.enabled,
    gone: row.gone,
    createdAt: row.createdAt.toISOString(),
  });
}

/** A webhook as its events carry it. */
export function summarizeWebhook(row: WebhookRow): WebhookSummary {
  const { url, ...rest } = presentWebhook(row);
  return { ...rest, host: new URL(url).host };
}

/** A line of the delivery log. */
export function presentDelivery(row: DeliveryRow): Delivery {
  return Delivery.decode({
    id: row.id,
    seq: row.seq === null ? null : Number(row.seq),
    type: row.type,
    state: row.state,
    attempts: row.attempts,
    status: row.status,
    error: row.error,
    durationMs: row.durationMs,
    createdAt: row.createdAt.toISOString(),
    attemptedAt: row.attemptedAt?.toISOString() ?? null,
    nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
  });
}
