import { LIMITS } from "@taskloom/shared";
import { defineJob, NoData } from "../jobs/define.ts";
import { wakeWebhook } from "./deliver.ts";

/** Makes a job again for every webhook with messages waiting, and prunes the delivery log. */
export const webhookUpkeepJob = defineJob({
  name: "webhooks.upkeep",
  data: NoData,
  atStart: true,
  cron: "23 * * * *",
  async run(_, { db }) {
    const waiting = await db.webhook.findMany({
      where: { deliveries: { some: { nextAttemptAt: { not: null } } } },
      select: { workspaceId: true, id: true },
    });
    for (const { workspaceId, id } of waiting)
      await wakeWebhook(db, { workspaceId, webhookId: id });
    await db.$executeRaw`
      DELETE FROM delivery WHERE next_attempt_at IS NULL
        AND created_at < now() - make_interval(days => ${LIMITS.deliveryDays})`;
  },
});
