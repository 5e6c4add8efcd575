import type { EventMap, Task, TaskId } from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import { sql } from "../core/sql.ts";
import type { Work } from "../write/work.ts";
import type { Step } from "./read-command.ts";

type Update = EventMap["task.updated"]["data"];

const PLAIN = [
  "title",
  "description",
  "status",
  "priority",
  "assignee",
  "due",
  "archived",
  "recurrence",
  "cycle",
  "estimate",
  "parentId",
] as const;

/** The labels that an edit added and removed. */
export function labelChanges({ before, after }: Update): Record<"added" | "removed", string[]> {
  const [was = [], is = []] = [before.labels, after.labels];
  return {
    added: is.filter((name) => !was.includes(name)),
    removed: was.filter((name) => !is.includes(name)),
  };
}

/** The properties to which an edit gave a value that `task` no longer has. */
export function changedSince(task: Task, edit: Update): string[] {
  const { after } = edit;
  // Going back would lose the status and the cycle that it has been given there.
  if (after.project !== undefined) {
    return (["project", "status", "cycle"] as const).filter(
      (name) => task[name] !== edit.task[name],
    );
  }
  const { added, removed } = labelChanges(edit);
  const has = (label: string): boolean => task.labels.includes(label);
  const differs = {
    ...Object.fromEntries(
      PLAIN.map((name) => [name, name in after && !isDeepStrictEqual(task[name], after[name])]),
    ),
    labels: !added.every(has) || removed.some(has),
    fields: Object.entries(after.fields ?? {}).some(
      ([key, value]) => !isDeepStrictEqual(task.fields[key] ?? null, value),
    ),
    // A card that has only been reordered since can still go back to its column.
    rank: after.rank !== undefined && after.status === undefined && task.rank !== after.rank,
  };
  return Object.entries(differs).flatMap(([name, isChanged]) => (isChanged ? name : []));
}

/** A step, and the properties of its task that are in question. Without any, all of it is. */
export interface Doubt {
  step: Step;
  properties?: string[];
}

/** For each task that another person has changed or commented on since its step, the last of them. */
export async function whoChanged(
  { db, workspaceId, actor }: Work,
  doubts: readonly Doubt[],
): Promise<Map<TaskId, string>> {
  if (doubts.length === 0) return new Map();
  const asked = doubts.map(({ step, properties }) => ({
    id: step.data.task.id,
    seq: step.seq,
    properties,
  }));
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const rows = await db.$queryRaw<{ id: TaskId; name: string }[]>`
    SELECT asked.id::text, person.name
    FROM jsonb_to_recordset(${JSON.stringify(asked)}::jsonb) AS asked(id uuid, seq bigint, properties text[])
    JOIN person ON person.${here} AND person.id = (
      SELECT actor_id FROM event e
      WHERE e.${here} AND task_id = asked.id AND e.seq > asked.seq AND actor_id <> ${actor.id}::uuid
        AND type <> 'task.refreshed' AND (properties IS NULL OR data->'after' ?| properties)
      ORDER BY e.seq DESC LIMIT 1
    )`;
  return new Map(rows.map(({ id, name }) => [id, name]));
}
