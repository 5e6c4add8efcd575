import { ok } from "@taskloom/kit";
import { LIMITS, type EventMap, type EventType, type WorkspaceEvent } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { sql } from "../core/sql.ts";
import { readEvents } from "../events/read-events.ts";
import type { Work } from "../write/work.ts";
import { say } from "./messages.ts";

const UNDOABLE = [
  "task.created",
  "task.updated",
  "task.deleted",
  "task.restored",
  "task.linked",
  "task.unlinked",
] as const satisfies EventType[];

/** What a change to tasks brings about on the way. A label that it made stays. */
const INCIDENTAL: EventType[] = ["task.refreshed", "label.created"];

/** What a command did to one task. */
export type Step = EventMap[(typeof UNDOABLE)[number]];

/** What the actor's command with this id did, in order. */
export async function readCommand(work: Work, id: string): Promise<Outcome<Step[]>> {
  const { db, workspaceId, actor } = work;
  const own = sql`workspace_id = ${workspaceId}::uuid AND command_id = ${id} AND actor_id = ${actor.id}::uuid`;
  const events = await readEvents(work, {
    // A key can be used again once it has expired, and then stands for the later command.
    where: sql`${own} AND type <> ALL(${INCIDENTAL}::text[])
      AND occurred_at = (SELECT max(occurred_at) FROM event WHERE ${own})`,
    limit: LIMITS.bulk + 1,
  });
  if (events.length === 0) {
    const ran = await db.command.count({ where: { workspaceId, actorId: actor.id, key: id } });
    return ran > 0 ? ok([]) : refuse("not_found", say.unknown(), ["command"]);
  }
  if (events.length > LIMITS.bulk || !events.every(isStep)) {
    return refuse("invalid", say.notTasks(), ["command"]);
  }
  // A link is recorded at both of its ends.
  return ok(events.some(({ data }) => "other" in data) ? events.slice(0, 1) : events);
}

function isStep(event: WorkspaceEvent): event is Step {
  return event.source !== "import" && UNDOABLE.some((type) => type === event.type);
}
