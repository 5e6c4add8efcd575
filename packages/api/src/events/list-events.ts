import { ok } from "@taskloom/kit";
import { canSee, WorkspaceEvent, type EventPage, type ListEvents } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import type { Actor } from "../write/work.ts";
import { checkCursor, readEvents } from "./read-events.ts";

const TYPES = WorkspaceEvent.options.map((event) => event.shape.type.value);

/** The events after a position that a reader may see. A short page is the last. */
export async function listEvents(
  scope: Scope,
  { id, role }: Actor,
  input: ListEvents,
): Promise<Outcome<EventPage>> {
  const head = await checkCursor(scope, input);
  if (!head.ok) return head;
  const visible = TYPES.filter((type) => canSee(role, type));
  // The SQL twin of `privateTo`.
  const othersOwn = sql`e.type LIKE 'view.%' AND e.data#>'{view,shared}' = 'false' AND e.data#>>'{view,ownerId}' <> ${id}`;
  const where = sql`e.seq > ${input.after} AND e.type = ANY(${visible}) AND NOT (${othersOwn})`;
  return ok({
    items: await readEvents(scope, { where, limit: input.limit }),
    epoch: head.value.epoch,
  });
}
