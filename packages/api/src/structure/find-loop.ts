import type { TaskLinkRow } from "@taskloom/db";
import { groupBy } from "@taskloom/kit";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { keyOfTask } from "../tasks/present.ts";

/** A link as it is stored. */
export type Edge = Pick<TaskLinkRow, "fromId" | "kind" | "toId">;

/** The keys around the shortest loop that `edge` would close, if it would. Hold `lockGraph`. */
export async function findLoop(scope: Scope, edge: Edge): Promise<string[] | undefined> {
  const workspace = sql`${scope.workspaceId}::uuid`;
  // `UNION` visits each link once, however many ways lead to it.
  const reached = await scope.db.$queryRaw<{ from: string; to: string }[]>`
    WITH RECURSIVE reached(from_id, to_id) AS (
      SELECT ${edge.fromId}::uuid, ${edge.toId}::uuid
      UNION
      SELECT l.from_id, l.to_id FROM reached JOIN task_link l
        ON l.workspace_id = ${workspace} AND l.from_id = reached.to_id AND l.kind = ${edge.kind}::link_kind
    )
    SELECT from_id::text AS "from", to_id::text AS "to" FROM reached
    WHERE EXISTS (SELECT FROM reached WHERE to_id = ${edge.fromId}::uuid)`;
  if (reached.length === 0) return undefined;

  // Breadth first: a map's loop also visits the entries that are added during it.
  const onward = groupBy(reached, ({ from }) => from);
  const cameFrom = new Map<string, string | undefined>([[edge.toId, undefined]]);
  for (const id of cameFrom.keys()) {
    for (const { to } of onward[id] ?? []) if (!cameFrom.has(to)) cameFrom.set(to, id);
  }
  const back: string[] = [];
  for (let id: string | undefined = edge.fromId; id; id = cameFrom.get(id)) back.push(id);

  const loop = await scope.db.$queryRaw<{ key: string }[]>`
    SELECT ${keyOfTask(workspace, sql`step.id`)} AS key
    FROM unnest(${[edge.fromId, ...back.reverse()]}::uuid[]) WITH ORDINALITY AS step(id, position)
    ORDER BY position`;
  return loop.map(({ key }) => key);
}
