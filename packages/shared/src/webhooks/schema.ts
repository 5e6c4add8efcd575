import * as z from "zod";
import { Instant } from "../values/dates.ts";
import { WebhookId } from "../values/ids.ts";

/** An address that is sent events as they happen. */
export const Webhook = z.object({
  id: WebhookId,
  url: z.string(),
  description: z.string(),
  events: z.array(z.string()),
  enabled: z.boolean(),
  /** Whether it was its receiver that turned it off, by answering 410. */
  gone: z.boolean(),
  createdAt: Instant,
});
export type Webhook = z.infer<typeof Webhook>;

/** A webhook as events carry it: with its host alone, since the rest of a URL can be a secret. */
export const WebhookSummary = Webhook.omit({ url: true }).extend({ host: z.string() });
export type WebhookSummary = z.infer<typeof WebhookSummary>;
