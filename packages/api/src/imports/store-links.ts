import { INVERSE_LINK, LIMITS, type LinkChange, type Task } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { edgeOf } from "../structure/change-links.ts";
import type { Edge } from "../structure/find-loop.ts";
import { recountTasks } from "../structure/refresh-relatives.ts";
import { summarize } from "../tasks/present.ts";
import type { Change } from "../write/work.ts";
import type { Relations } from "./decide-relations.ts";
import { say } from "./messages.ts";
import type { Warning } from "./warnings.ts";

interface Wish {
  row: number;
  link: LinkChange;
  edge: Edge;
}

const EDGE = sql`from_id::text AS "fromId", kind::text, to_id::text AS "toId"`;
const nameOf = ({ fromId, kind, toId }: Edge): string => `${fromId} ${kind} ${toId}`;

/**
 * Removes and adds links under the rules of `addLink`, checked in memory and stored in one
 * statement each. It needs `lockGraph`, and both ends of each link locked in `tasks`.
 */
export async function storeLinks(
  work: Change,
  relations: readonly Relations[],
  tasks: ReadonlyMap<string, Task>,
): Promise<Warning[]> {
  const { db, workspaceId } = work;
  const wishes = (side: "added" | "removed"): Wish[] =>
    relations.flatMap(({ row, imported, ...sides }) =>
      sides[side].flatMap(({ type, other: otherId }) => {
        const [task, other] = [tasks.get(imported.taskId), tasks.get(otherId)];
        if (!task || !other) return [];
        const link = { task: summarize(task), type, other: summarize(other) };
        return { row, link, edge: edgeOf(link) };
      }),
    );
  const [toAdd, toRemove] = [wishes("added"), wishes("removed")];
  const ends = [...toAdd, ...toRemove].flatMap(({ edge }) => [edge.fromId, edge.toId]);
  if (ends.length === 0) return [];

  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const around = await db.$queryRaw<Edge[]>`
    SELECT ${EDGE} FROM task_link WHERE ${here} AND from_id = ANY(${ends}::uuid[])
    UNION SELECT ${EDGE} FROM task_link WHERE ${here} AND to_id = ANY(${ends}::uuid[])`;
  const stored = new Map(around.map((edge) => [nameOf(edge), edge]));
  const removed = toRemove.filter(({ edge }) => stored.delete(nameOf(edge)));
  if (removed.length > 0) {
    await db.taskLink.deleteMany({ where: { workspaceId, OR: removed.map(({ edge }) => edge) } });
  }

  const fresh = toAdd.filter(({ edge }) => !stored.has(nameOf(edge)));
  const graph = await loadOnward(work, fresh, [...stored.values()]);
  const counts = new Map<string, number>();
  const count = ({ fromId, toId }: Edge): void => {
    for (const id of [fromId, toId]) counts.set(id, (counts.get(id) ?? 0) + 1);
  };
  stored.forEach(count);

  const warnings: Warning[] = [];
  const added = fresh.filter(({ row, link: { task, other }, edge }) => {
    // The file may list it from both of its ends.
    if (stored.has(nameOf(edge))) return false;
    const isFull = [task, other].some(({ id }) => (counts.get(id) ?? 0) >= LIMITS.linksPerTask);
    if (isFull || closesLoop(graph, edge)) {
      const message = isFull
        ? say.tooManyLinks(other.key, LIMITS.linksPerTask)
        : say.linkLoop(other.key);
      warnings.push({ row, taskId: task.id, message });
      return false;
    }
    stored.set(nameOf(edge), edge);
    count(edge);
    extend(graph, edge);
    return true;
  });
  await db.taskLink.createMany({ data: added.map(({ edge }) => ({ workspaceId, ...edge })) });

  for (const [type, done] of [
    ["task.unlinked", removed],
    ["task.linked", added],
  ] as const) {
    for (const { link } of done) {
      const inverse = { task: link.other, type: INVERSE_LINK[link.type], other: link.task };
      for (const data of [link, inverse]) work.record({ type, data });
    }
  }
  const blocked = [...removed, ...added].flatMap(({ edge }) =>
    edge.kind === "blocks" ? edge.toId : [],
  );
  for (const task of await recountTasks(work, blocked)) {
    work.record({ type: "task.refreshed", data: { task } });
  }
  return warnings;
}

/** Where links lead, by their kind and the task that they start from. */
type Graph = Map<string, string[]>;

function extend(graph: Graph, { fromId, kind, toId }: Edge): void {
  graph.set(`${kind} ${fromId}`, [...(graph.get(`${kind} ${fromId}`) ?? []), toId]);
}

function closesLoop(graph: Graph, { fromId, kind, toId }: Edge): boolean {
  // A set's loop also visits what is added during it.
  const reached = new Set([toId]);
  for (const id of kind === "relates" ? [] : reached) {
    for (const next of graph.get(`${kind} ${id}`) ?? []) reached.add(next);
  }
  return reached.has(fromId);
}

/** The stored links that a loop through one of `wishes` could take. */
async function loadOnward(
  { db, workspaceId }: Scope,
  wishes: Wish[],
  around: Edge[],
): Promise<Graph> {
  const graph: Graph = new Map();
  const directed = wishes.map(({ edge }) => edge).filter(({ kind }) => kind !== "relates");
  // Such a loop has a stored link that leads into a new one. Without one, a long chain is not read.
  const entered = new Set(around.map(({ kind, toId }) => `${kind} ${toId}`));
  if (!directed.some(({ kind, fromId }) => entered.has(`${kind} ${fromId}`))) return graph;

  const edges = await db.$queryRaw<Edge[]>`
    WITH RECURSIVE reached(from_id, kind, to_id) AS (
      SELECT NULL::uuid, kind, "toId"
      FROM json_to_recordset(${JSON.stringify(directed)}::json) AS given(kind link_kind, "toId" uuid)
      UNION
      SELECT step.* FROM reached, LATERAL (
        SELECT from_id, kind, to_id FROM task_link
        WHERE workspace_id = ${workspaceId}::uuid AND from_id = reached.to_id AND kind = reached.kind OFFSET 0
      ) step
    )
    SELECT ${EDGE} FROM reached WHERE from_id IS NOT NULL`;
  for (const edge of edges) extend(graph, edge);
  return graph;
}
