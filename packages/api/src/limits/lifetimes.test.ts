import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { runJob } from "../../test/jobs.ts";
import { limit } from "../../test/limits.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { removeUploadJob } from "../imports/uploads.ts";
import { webhookUpkeepJob } from "../webhooks/upkeep.ts";
import { sweep } from "../write/sweeper.ts";

const api = await apiForFile();
const { owner, task } = await newTeam(api);
const inDays = (days) => new Date(Date.now() + days * 86_400_000);

/** `countAfter` tidies up as if so many days had passed, and counts what is left. */
async function expectKept(days, countAfter) {
  expect([await countAfter(days - 0.01), await countAfter(days + 0.01)]).toEqual([1, 0]);
}

limit("Notification", async (max) => {
  const { id: taskId, workspaceId } = await api.db.task.findFirstOrThrow({
    where: { id: (await task()).id },
  });
  const news = {
    kind: "assigned",
    topic: "assigned",
    changes: [],
    notifiedAt: new Date(),
    mailDue: false,
  };
  await api.db.notification.create({
    data: { ...news, workspaceId, id: randomUUID(), personId: owner.id, taskId },
  });
  await expectKept(max, async (days) => {
    await sweep(api.db, inDays(days));
    return (await owner.trpc.inbox.list.query({})).items.length;
  });
});

limit("Line in a webhook's delivery log", async (max) => {
  const { webhooks } = owner.trpc;
  const webhook = (await webhooks.create.mutate({ url: api.url, events: ["*"] })).id;
  await webhooks.test.mutate({ webhook });
  await expectKept(max, async (days) => {
    await api.db.delivery.updateMany({ data: { createdAt: inDays(-days), nextAttemptAt: null } });
    await runJob(api, webhookUpkeepJob);
    return (await webhooks.deliveries.query({ webhook })).items.length;
  });
});

limit("Upload that is not imported", async (max) => {
  const before = Date.now();
  const upload = (await owner.rest("POST", "/imports/uploads", "Title\nOne\n")).body.id;
  const { startAt, data } = await api.db.jobRequest.findFirstOrThrow({
    where: { name: removeUploadJob.name },
  });
  expect(startAt - max * 3_600_000).toSatisfy((at) => before <= at && at <= Date.now());

  const preview = async () =>
    (await owner.rest("POST", `/imports/uploads/${upload}/preview`, { project: "ENG" })).status;
  expect(await preview()).toBe(200);
  await runJob(api, removeUploadJob, data);
  expect(await preview()).toBe(404);
});
