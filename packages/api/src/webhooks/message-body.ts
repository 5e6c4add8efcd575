import type { DeliveryRow } from "@taskloom/db";
import { assertDefined } from "@taskloom/kit";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { readEvents } from "../events/read-events.ts";

/** The type of the message that an admin sends to try a webhook out. */
export const TEST_TYPE = "webhook.test";

/**
 * The JSON of a message: the event as the log has it now, so that text which has been deleted for
 * good is not sent again, with the `timestamp` that Standard Webhooks asks for.
 */
export async function messageBody(scope: Scope, delivery: DeliveryRow): Promise<string> {
  const { workspaceId } = scope;
  if (delivery.seq === null) {
    const data = { webhook: { id: delivery.webhookId } };
    return JSON.stringify({ type: TEST_TYPE, timestamp: delivery.createdAt, workspaceId, data });
  }
  const [event] = await readEvents(scope, { where: sql`e.seq = ${delivery.seq}`, limit: 1 });
  assertDefined(event, "The log keeps every event");
  const { type, ...rest } = event;
  return JSON.stringify({ type, timestamp: event.occurredAt, workspaceId, ...rest });
}
