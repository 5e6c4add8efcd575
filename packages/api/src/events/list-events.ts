import { ok } from "@taskloom/kit";
import {
  canSee,
  WorkspaceEvent,
  type EventPage,
  type ListEvents,
  type Role,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { checkCursor, readEvents } from "./read-events.ts";

const TYPES = WorkspaceEvent.options.map((event) => event.shape.type.value);

/** The events after a position that a reader with `role` may see. A short page is the last. */
export async function listEvents(
  scope: Scope,
  role: Role,
  input: ListEvents,
): Promise<Outcome<EventPage>> {
  const head = await checkCursor(scope, input);
  if (!head.ok) return head;
  const visible = TYPES.filter((type) => canSee(role, type));
  const where = sql`e.seq > ${input.after} AND e.type = ANY(${visible})`;
  return ok({
    items: await readEvents(scope, { where, limit: input.limit }),
    epoch: head.value.epoch,
  });
}
