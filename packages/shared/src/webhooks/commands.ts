import * as z from "zod";
import { WorkspaceEvent, type EventType } from "../events/catalog.ts";
import { LIMITS } from "../limits.ts";
import { rule } from "../validation/messages.ts";
import { Instant } from "../values/dates.ts";
import { DeliveryId, WebhookId } from "../values/ids.ts";
import { pageOf, paging } from "../values/page.ts";
import { line, text } from "../values/text.ts";
import { Webhook } from "./schema.ts";

type Sendable = Exclude<EventType, `webhook.${string}`>;
type AllOf<Type> = Type extends `${infer Entity}.${string}` ? `${Entity}.*` : never;

/** The events that a webhook can be sent. */
export const WEBHOOK_EVENTS = WorkspaceEvent.options
  .map((event) => event.shape.type.value)
  .filter((type): type is Sendable => !type.startsWith("webhook."));

/** The pattern for every event about the same kind of thing: `task.*` for `task.created`. */
export function patternFor(type: Sendable): AllOf<Sendable> {
  // The replacement does to the text what `AllOf` does to its type.
  return type.replace(/\..*/, ".*") as AllOf<Sendable>;
}

/** A type of event, all the events about a kind of thing, or `*` for all of them. */
export const EventPattern = z.enum(["*", ...WEBHOOK_EVENTS, ...WEBHOOK_EVENTS.map(patternFor)]);
export type EventPattern = z.infer<typeof EventPattern>;

/** The types of event that `patterns` stand for. */
export function eventsMatching(patterns: readonly string[]): Sendable[] {
  return WEBHOOK_EVENTS.filter((type) =>
    ["*", type, patternFor(type)].some((pattern) => patterns.includes(pattern)),
  );
}

const WebhookUrl = line(LIMITS.webhookUrl)
  .refine((url) => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url), rule("url"))
  .refine((url) => new URL(url).username + new URL(url).password === "", rule("urlLogin"));

export const CreateWebhook = z.strictObject({
  url: WebhookUrl,
  events: z.array(EventPattern).min(1).max(EventPattern.options.length),
  description: text(LIMITS.name).optional(),
  enabled: z.boolean().optional(),
});
export type CreateWebhook = z.infer<typeof CreateWebhook>;

/** The secret is told once: a repeated request gets null. */
export const WebhookWithSecret = Webhook.extend({ secret: z.string().nullable() });
export type WebhookWithSecret = z.infer<typeof WebhookWithSecret>;

export const OneWebhook = z.strictObject({ webhook: WebhookId });
export type OneWebhook = z.infer<typeof OneWebhook>;

export const UpdateWebhook = CreateWebhook.partial().extend(OneWebhook.shape);
export type UpdateWebhook = z.infer<typeof UpdateWebhook>;

export const DeliveryState = z.enum(["pending", "delivered", "failed"]);
export type DeliveryState = z.infer<typeof DeliveryState>;

/** Why an attempt failed. With `status`, the receiver answered, but not with 2xx. */
export const DeliveryError = z.enum([
  "status",
  "timeout",
  "private_address",
  "dns",
  "tls",
  "connection",
  "disabled",
]);
export type DeliveryError = z.infer<typeof DeliveryError>;

/** One message to one webhook, and how its last attempt went. Its id is the `webhook-id`. */
export const Delivery = z.object({
  id: DeliveryId,
  /** The event that it tells of; null for a test. */
  seq: z.int().nullable(),
  type: z.string(),
  state: DeliveryState,
  attempts: z.int(),
  status: z.int().nullable(),
  error: DeliveryError.nullable(),
  durationMs: z.int().nullable(),
  createdAt: Instant,
  attemptedAt: Instant.nullable(),
  nextAttemptAt: Instant.nullable(),
});
export type Delivery = z.infer<typeof Delivery>;

export const DeliveryDetail = Delivery.extend({
  /** The JSON that an attempt would send now. */
  body: z.string(),
  /** The start of the last answer, if that was a refusal. */
  response: z.string().nullable(),
});
export type DeliveryDetail = z.infer<typeof DeliveryDetail>;

/** Oldest first. A webhook is `failing` if the newest message that was tried did not arrive. */
export const WebhookList = z.object({
  items: z.array(Webhook.extend({ failing: z.boolean() })),
});
export type WebhookList = z.infer<typeof WebhookList>;

export const ListDeliveries = OneWebhook.extend({ ...paging, state: DeliveryState.optional() });
export type ListDeliveries = z.infer<typeof ListDeliveries>;

/** Newest first. */
export const DeliveryPage = pageOf(Delivery);
export type DeliveryPage = z.infer<typeof DeliveryPage>;

export const OneDelivery = OneWebhook.extend({ delivery: DeliveryId });
export type OneDelivery = z.infer<typeof OneDelivery>;
