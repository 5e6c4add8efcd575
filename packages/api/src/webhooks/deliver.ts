import type { DeliveryRow, Transaction, WebhookRow } from "@taskloom/db";
import { WebhookId, WorkspaceId } from "@taskloom/shared";
import * as z from "zod";
import { defineJob, type JobContext } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { commit } from "../write/work.ts";
import { pauseAfter } from "./back-off.ts";
import { updateWebhook } from "./manage-webhooks.ts";
import { messageBody } from "./message-body.ts";
import { createSender, type Sender } from "./sender.ts";
import { signedHeaders } from "./sign.ts";

const TIMEOUT_MS = 15_000;
/** After this long a webhook goes to the back of the queue, so a backlog holds no place for ever. */
const TURN_MS = 30_000;
const ROTATION_MS = 86_400_000;

const Target = z.object({ workspaceId: WorkspaceId, webhookId: WebhookId });
type Target = z.output<typeof Target>;

function secretsOf({ secret, previousSecret, rotatedAt }: WebhookRow, at: Date): string[] {
  const isRotating = rotatedAt !== null && at.getTime() - rotatedAt.getTime() < ROTATION_MS;
  return previousSecret !== null && isRotating ? [secret, previousSecret] : [secret];
}

/** Makes one attempt, and writes down how it went and when the next is due. */
async function attempt(
  context: JobContext,
  sender: Sender,
  { workspaceId, webhookId }: Target,
  { webhook, ...delivery }: DeliveryRow & { webhook: WebhookRow },
): Promise<void> {
  const { db } = context;
  const { id } = delivery;
  const body = await messageBody({ db, workspaceId }, delivery);
  const at = new Date();
  const headers = {
    "content-type": "application/json",
    "user-agent": "Taskloom-Webhooks",
    ...signedHeaders({ id, body, at }, secretsOf(webhook, at)),
  };
  const { error, status, response, retryAfterSeconds } = await sender.post(
    new URL(webhook.url),
    headers,
    body,
  );
  const ended = Date.now();

  const attempts = delivery.attempts + 1;
  const isGone = status === 410;
  const mayRetry = error !== null && !isGone && delivery.seq !== null;
  const pause = mayRetry ? pauseAfter(attempts, retryAfterSeconds) : null;
  // An answer may quote the message, whose text may have been deleted for good meanwhile.
  const isKept = response !== null && body === (await messageBody({ db, workspaceId }, delivery));
  const where = { workspaceId, webhookId, id };
  await db.delivery.updateMany({
    // A retry must not revive a message that was given up while this attempt was under way.
    where: pause === null ? where : { ...where, state: "pending" },
    data: {
      state: error === null ? "delivered" : pause === null ? "failed" : "pending",
      attempts,
      status,
      error,
      response: isKept ? response : null,
      durationMs: ended - at.getTime(),
      attemptedAt: at,
      nextAttemptAt: pause === null ? null : new Date(ended + pause * 1000),
    },
  });

  if (isGone) {
    await commit(context, { source: "schedule" }, ({ enter }) =>
      updateWebhook(
        enter(workspaceId, null),
        { webhook: webhookId, enabled: false },
        { gone: true },
      ),
    );
  }
}

/**
 * Sends one webhook its due messages, one at a time and oldest first. Each webhook has a job of its
 * own, so a slow receiver holds up only itself. The deliveries table says what is due.
 */
export const deliverJob = defineJob({
  name: "webhooks.deliver",
  data: Target,
  concurrency: 200,
  async run(target, context): Promise<void> {
    const { db, settings, signal } = context;
    const allowPrivate = settings.webhookAllowPrivate;
    using sender = createSender({ allowPrivate, timeoutMs: TIMEOUT_MS, signal });
    const turnEnds = Date.now() + TURN_MS;

    for (;;) {
      // By the database's clock, which is also the one that starts this job.
      const [next] = await db.$queryRaw<{ id: string; at: Date; isDue: boolean }[]>`
        SELECT id, next_attempt_at AS at, next_attempt_at <= now() AS "isDue" FROM delivery
        WHERE workspace_id = ${target.workspaceId}::uuid AND webhook_id = ${target.webhookId}::uuid
          AND next_attempt_at IS NOT NULL
        ORDER BY next_attempt_at, id LIMIT 1`;
      if (!next) return;
      if (!next.isDue || Date.now() > turnEnds) {
        await wakeWebhook(db, target, next.at);
        return;
      }
      const delivery = await db.delivery.findFirst({
        where: { ...target, id: next.id },
        include: { webhook: true },
      });
      if (delivery) await attempt(context, sender, target, delivery);
    }
  },
});

/** Has a webhook's due messages sent, from `startAt` on. */
export function wakeWebhook(
  db: Transaction,
  { workspaceId, webhookId }: z.input<typeof Target>,
  startAt?: Date,
): Promise<void> {
  const options = { key: webhookId, ...(startAt && { startAt }) };
  return enqueue(db, deliverJob, { workspaceId, webhookId }, options);
}
