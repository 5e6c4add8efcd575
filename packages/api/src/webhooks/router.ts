import {
  CreateWebhook,
  Delivery,
  DeliveryDetail,
  DeliveryPage,
  ListDeliveries,
  NoInput,
  OneDelivery,
  OneWebhook,
  UpdateWebhook,
  Webhook,
  WebhookList,
  WebhookWithSecret,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { getDelivery, listDeliveries, replayDelivery, sendTest } from "./deliveries.ts";
import {
  createWebhook,
  deleteWebhook,
  findWebhook,
  listWebhooks,
  rotateSecret,
  updateWebhook,
} from "./manage-webhooks.ts";
import { presentWebhook } from "./present.ts";

const manager = memberProcedure("webhook.manage");
const toldOnce = { onRepeat: (first: WebhookWithSecret) => ({ ...first, secret: null }) };

export const webhooksRouter = router({
  list: manager
    .meta({ rest: { method: "GET", path: "/webhooks", summary: "List webhooks" } })
    .input(NoInput)
    .output(WebhookList)
    .query(({ ctx }) => listWebhooks(ctx.scope)),

  create: manager
    .meta({
      rest: {
        method: "POST",
        path: "/webhooks",
        status: 201,
        description: "The `secret` that signs its messages is shown only in this answer.",
        summary: "Create a webhook",
      },
    })
    .input(CreateWebhook)
    .output(WebhookWithSecret)
    .mutation(({ ctx, input }) => ctx.write(createWebhook, input, toldOnce)),

  get: manager
    .meta({ rest: { method: "GET", path: "/webhooks/{webhook}", summary: "Get a webhook" } })
    .input(OneWebhook)
    .output(Webhook)
    .query(async ({ ctx, input }) => presentWebhook(await answer(findWebhook(ctx.scope, input)))),

  update: manager
    .meta({ rest: { method: "PATCH", path: "/webhooks/{webhook}", summary: "Change a webhook" } })
    .input(UpdateWebhook)
    .output(Webhook)
    .mutation(({ ctx, input }) => ctx.write(updateWebhook, input)),

  delete: manager
    .meta({ rest: { method: "DELETE", path: "/webhooks/{webhook}", summary: "Delete a webhook" } })
    .input(OneWebhook)
    .output(Webhook)
    .mutation(({ ctx, input }) => ctx.write(deleteWebhook, input)),

  rotate: manager
    .meta({
      rest: {
        method: "POST",
        path: "/webhooks/{webhook}/rotate",
        summary: "Rotate a webhook's secret",
        description: "For a day, messages carry a signature by the old secret too.",
      },
    })
    .input(OneWebhook)
    .output(WebhookWithSecret)
    .mutation(({ ctx, input }) => ctx.write(rotateSecret, input, toldOnce)),

  test: manager
    .meta({
      rest: {
        method: "POST",
        path: "/webhooks/{webhook}/test",
        status: 201,
        summary: "Send a test message",
      },
    })
    .input(OneWebhook)
    .output(Delivery)
    .mutation(({ ctx, input }) => ctx.write(sendTest, input)),

  deliveries: manager
    .meta({
      rest: { method: "GET", path: "/webhooks/{webhook}/deliveries", summary: "List deliveries" },
    })
    .input(ListDeliveries)
    .output(DeliveryPage)
    .query(({ ctx, input }) => answer(listDeliveries(ctx.scope, input))),

  getDelivery: manager
    .meta({
      rest: {
        method: "GET",
        path: "/webhooks/{webhook}/deliveries/{delivery}",
        summary: "Get a delivery",
      },
    })
    .input(OneDelivery)
    .output(DeliveryDetail)
    .query(({ ctx, input }) => answer(getDelivery(ctx.scope, input))),

  replay: manager
    .meta({
      rest: {
        method: "POST",
        path: "/webhooks/{webhook}/deliveries/{delivery}/replay",
        summary: "Send a message again",
      },
    })
    .input(OneDelivery)
    .output(Delivery)
    .mutation(({ ctx, input }) => ctx.write(replayDelivery, input)),
});
