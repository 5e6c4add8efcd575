import type { WebhookRow } from "@taskloom/db";
import { map, ok } from "@taskloom/kit";
import {
  LIMITS,
  newId,
  type CreateWebhook,
  type OneWebhook,
  type UpdateWebhook,
  type Webhook,
  type WebhookList,
  type WebhookWithSecret,
} from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { readHead } from "../events/read-events.ts";
import type { Change } from "../write/work.ts";
import { say } from "./messages.ts";
import { presentWebhook, summarizeWebhook } from "./present.ts";
import { newWebhookSecret } from "./sign.ts";

/** The webhook with this id, secrets and all. */
export async function findWebhook(
  { db, workspaceId }: Scope,
  { webhook: id }: OneWebhook,
): Promise<Outcome<WebhookRow>> {
  const row = await db.webhook.findFirst({ where: { workspaceId, id } });
  return row ? ok(row) : refuse("not_found", say.notFound());
}

async function lockWebhook(change: Change, input: OneWebhook): Promise<Outcome<WebhookRow>> {
  await change.db.$executeRaw`
    SELECT FROM webhook WHERE workspace_id = ${change.workspaceId}::uuid AND id = ${input.webhook}::uuid
    FOR NO KEY UPDATE`;
  return findWebhook(change, input);
}

function keyOf({ workspaceId, id }: WebhookRow) {
  return { workspaceId_id: { workspaceId, id } };
}

/** A workspace's webhooks, oldest first. */
export async function listWebhooks({ db, workspaceId }: Scope): Promise<WebhookList> {
  const rows = await db.webhook.findMany({ where: { workspaceId }, orderBy: { id: "asc" } });
  const failing = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM webhook w WHERE workspace_id = ${workspaceId}::uuid AND (
      SELECT error IS NOT NULL FROM delivery d
      WHERE d.workspace_id = w.workspace_id AND webhook_id = w.id AND attempts > 0
      ORDER BY d.id DESC LIMIT 1
    )`;
  return {
    items: rows.map((row) => ({
      ...presentWebhook(row),
      failing: failing.some(({ id }) => id === row.id),
    })),
  };
}

/** Makes a webhook, which is sent what happens from now on. */
export async function createWebhook(
  change: Change,
  { url, events, description = "", enabled = true }: CreateWebhook,
): Promise<Outcome<WebhookWithSecret>> {
  const { db, workspaceId, now, record } = change;
  if ((await db.webhook.count({ where: { workspaceId } })) >= LIMITS.webhooks) {
    return refuse("invalid", say.tooMany(LIMITS.webhooks));
  }
  const row = await db.webhook.create({
    data: {
      workspaceId,
      id: newId(),
      url,
      events: [...new Set(events)],
      description,
      enabled,
      secret: newWebhookSecret(),
      afterSeq: (await readHead(change)).seq,
      createdAt: now,
    },
  });
  record({ type: "webhook.created", data: { webhook: summarizeWebhook(row) } });
  return ok({ ...presentWebhook(row), secret: row.secret });
}

/**
 * Changes a webhook. Turning it off gives up its waiting messages, which can still be replayed;
 * turning it on does not send what happened meanwhile. `gone` says that its receiver asked.
 */
export async function updateWebhook(
  change: Change,
  input: UpdateWebhook,
  { gone = false } = {},
): Promise<Outcome<Webhook>> {
  const { db, workspaceId, record } = change;
  const found = await lockWebhook(change, input);
  if (!found.ok) return found;
  const before = found.value;
  const { url = before.url, description = before.description, enabled = before.enabled } = input;

  const row = await db.webhook.update({
    where: keyOf(before),
    data: {
      url,
      description,
      enabled,
      events: [...new Set<string>(input.events ?? before.events)],
      gone: !enabled && (gone || before.gone),
      afterSeq: enabled && !before.enabled ? (await readHead(change)).seq : before.afterSeq,
    },
  });
  if (before.enabled && !enabled) {
    await db.delivery.updateMany({
      where: { workspaceId, webhookId: row.id, nextAttemptAt: { not: null } },
      data: { state: "failed", error: "disabled", nextAttemptAt: null },
    });
  }
  if (!isDeepStrictEqual(row, before)) {
    const data = { webhook: summarizeWebhook(row), before: summarizeWebhook(before) };
    record({ type: "webhook.updated", data });
  }
  return ok(presentWebhook(row));
}

/** Gives a webhook a new secret. The old one also signs for a day, so no message is refused. */
export async function rotateSecret(
  change: Change,
  input: OneWebhook,
): Promise<Outcome<WebhookWithSecret>> {
  const found = await lockWebhook(change, input);
  if (!found.ok) return found;
  const row = await change.db.webhook.update({
    where: keyOf(found.value),
    data: { secret: newWebhookSecret(), previousSecret: found.value.secret, rotatedAt: change.now },
  });
  change.record({ type: "webhook.rotated", data: { webhook: summarizeWebhook(row) } });
  return ok({ ...presentWebhook(row), secret: row.secret });
}

/** Deletes a webhook for good, with its deliveries. */
export async function deleteWebhook(change: Change, input: OneWebhook): Promise<Outcome<Webhook>> {
  const found = await findWebhook(change, input);
  if (found.ok) {
    await change.db.webhook.delete({ where: keyOf(found.value) });
    change.record({ type: "webhook.deleted", data: { webhook: summarizeWebhook(found.value) } });
  }
  return map(found, presentWebhook);
}
