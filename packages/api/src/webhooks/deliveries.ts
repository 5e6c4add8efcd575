import type { DeliveryRow } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import {
  DeliveryId,
  LIMITS,
  newId,
  type Delivery,
  type DeliveryDetail,
  type DeliveryPage,
  type ListDeliveries,
  type OneDelivery,
  type OneWebhook,
} from "@taskloom/shared";
import { readCursor, toPage } from "../core/cursor.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import type { Change } from "../write/work.ts";
import { wakeWebhook } from "./deliver.ts";
import { findWebhook } from "./manage-webhooks.ts";
import { messageBody, TEST_TYPE } from "./message-body.ts";
import { say } from "./messages.ts";
import { presentDelivery } from "./present.ts";

/** One page of a webhook's delivery log, newest first. */
export async function listDeliveries(
  scope: Scope,
  input: ListDeliveries,
): Promise<Outcome<DeliveryPage>> {
  const before = readCursor(input.cursor, DeliveryId);
  if (!before.ok) return before;
  const webhook = await findWebhook(scope, input);
  if (!webhook.ok) return webhook;
  const rows = await scope.db.delivery.findMany({
    where: {
      workspaceId: scope.workspaceId,
      webhookId: input.webhook,
      ...(input.state && { state: input.state }),
      ...(before.value && { id: { lt: before.value } }),
    },
    orderBy: { id: "desc" },
    take: input.limit + 1,
  });
  return ok(toPage(rows.map(presentDelivery), input.limit, ({ id }) => id));
}

async function findDelivery(
  { db, workspaceId }: Scope,
  { webhook: webhookId, delivery: id }: OneDelivery,
): Promise<Outcome<DeliveryRow>> {
  const row = await db.delivery.findFirst({ where: { workspaceId, webhookId, id } });
  return row ? ok(row) : refuse("not_found", say.noDelivery(LIMITS.deliveryDays));
}

/** One delivery, with what it sends and what came back. */
export async function getDelivery(
  scope: Scope,
  input: OneDelivery,
): Promise<Outcome<DeliveryDetail>> {
  const found = await findDelivery(scope, input);
  if (!found.ok) return found;
  const row = found.value;
  return ok({
    ...presentDelivery(row),
    body: await messageBody(scope, row),
    response: row.response,
  });
}

/** Queues a test message, which gets one attempt, even for a webhook that is turned off. */
export async function sendTest(change: Change, input: OneWebhook): Promise<Outcome<Delivery>> {
  const { db, workspaceId, now } = change;
  const webhook = await findWebhook(change, input);
  if (!webhook.ok) return webhook;
  const target = { workspaceId, webhookId: input.webhook };
  const row = await db.delivery.create({
    data: { ...target, id: newId(), type: TEST_TYPE, createdAt: now, nextAttemptAt: now },
  });
  await wakeWebhook(db, target);
  return ok(presentDelivery(row));
}

/** Queues a message again, under the same id. */
export async function replayDelivery(
  change: Change,
  input: OneDelivery,
): Promise<Outcome<Delivery>> {
  const found = await findDelivery(change, input);
  if (!found.ok) return found;
  const { workspaceId, webhookId, id } = found.value;
  const row = await change.db.delivery.update({
    where: { workspaceId_webhookId_id: { workspaceId, webhookId, id } },
    data: { state: "pending", nextAttemptAt: change.now },
  });
  await wakeWebhook(change.db, row);
  return ok(presentDelivery(row));
}
