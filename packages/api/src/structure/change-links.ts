import { ok } from "@taskloom/kit";
import {
  INVERSE_LINK,
  LIMITS,
  type LinkChange,
  type OneLink,
  type TaskSummary,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { lockTask } from "../tasks/find-task.ts";
import { summarize } from "../tasks/present.ts";
import type { Change } from "../write/work.ts";
import { findLoop, type Edge } from "./find-loop.ts";
import { lockGraph } from "./lock-graph.ts";
import { say } from "./messages.ts";
import { recountTasks } from "./refresh-relatives.ts";

/**
 * Links two tasks. A link that is there already leaves no trace. Every refusal comes before the
 * first write, so a caller with many links can skip a bad one and go on in the same transaction.
 */
export async function addLink(work: Change, input: OneLink): Promise<Outcome<LinkChange>> {
  const { db, workspaceId } = work;
  const ends = await lockEnds(work, input, { trashed: false });
  if (!ends.ok) return ends;
  const edge = edgeOf(ends.value);
  if ((await db.taskLink.count({ where: { workspaceId, ...edge } })) > 0) return ends;

  for (const { id, key } of [ends.value.task, ends.value.other]) {
    const links = await db.taskLink.count({
      where: { OR: [{ fromId: id }, { toId: id }], workspaceId },
    });
    if (links >= LIMITS.linksPerTask) {
      return refuse("invalid", say.tooManyLinks(key, LIMITS.linksPerTask), ["other"]);
    }
  }
  if (edge.kind !== "relates") {
    const loop = await findLoop(work, edge);
    if (loop) return refuse("conflict", say[edge.kind](loop), ["other"]);
  }
  await db.taskLink.createMany({ data: { workspaceId, ...edge } });
  return ok(await announce(work, "task.linked", ends.value));
}

/** Removes a link, also one to a task in the trash. One that is not there leaves no trace. */
export async function removeLink(work: Change, input: OneLink): Promise<Outcome<LinkChange>> {
  const ends = await lockEnds(work, input, { trashed: true });
  if (!ends.ok) return ends;
  const where = { workspaceId: work.workspaceId, ...edgeOf(ends.value) };
  const { count } = await work.db.taskLink.deleteMany({ where });
  return count === 0 ? ends : ok(await announce(work, "task.unlinked", ends.value));
}

/** With both locked, a blocker cannot close unseen between the link's check and its commit. */
async function lockEnds(
  work: Change,
  input: OneLink,
  options: { trashed: boolean },
): Promise<Outcome<LinkChange>> {
  await lockGraph(work);
  const task = await lockTask(work, input.task, options);
  if (!task.ok) return task;
  const other = await lockTask(work, input.other, options);
  if (!other.ok) return refuse("not_found", other.error.message, ["other"]);
  if (other.value.id === task.value.id) return refuse("invalid", say.ownLink(), ["other"]);
  return ok({ task: summarize(task.value), type: input.type, other: summarize(other.value) });
}

/** A link as it is stored. */
export function edgeOf({ task, type, other }: LinkChange): Edge {
  if (type === "blocked_by" || type === "duplicated_by") {
    return { fromId: other.id, kind: INVERSE_LINK[type], toId: task.id };
  }
  const [from, to] = type === "relates" && other.id < task.id ? [other, task] : [task, other];
  return { fromId: from.id, kind: type, toId: to.id };
}

/** Records the change at both ends, each with the mark that it has brought or taken away. */
async function announce(
  work: Change,
  event: "task.linked" | "task.unlinked",
  link: LinkChange,
): Promise<LinkChange> {
  const { kind, toId } = edgeOf(link);
  const [marked] = kind === "blocks" ? await recountTasks(work, [toId]) : [];
  const now = (end: TaskSummary): TaskSummary => (end.id === marked?.id ? marked : end);
  const [task, other] = [now(link.task), now(link.other)];

  work.record({ type: event, data: { task, type: link.type, other } });
  work.record({ type: event, data: { task: other, type: INVERSE_LINK[link.type], other: task } });
  if (marked) work.record({ type: "task.refreshed", data: { task: marked } });
  return { task, type: link.type, other };
}
