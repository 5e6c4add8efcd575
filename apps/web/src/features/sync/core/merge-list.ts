import {
  type TaskId,
  type TaskOrder,
  type TaskPage,
  type TaskScope,
  type TaskSummary,
  type Testable,
  type Verdict,
} from "@taskloom/shared";
import type { ShownTask } from "../shown-task.ts";
import { leastFresh, reflects, type Change, type Freshness } from "./overlay.ts";

/** Which tasks a list holds, and in what order. */
export interface ListSpec extends TaskOrder {
  scope: TaskScope;
  /** Holds only the first few tasks of each due date, as a calendar shows them. */
  byDay?: true;
}

/** A `ListSpec` as it is applied in memory. */
export interface ListRules {
  judge: (task: Testable) => Verdict;
  compare: (a: Testable, b: Testable) => number;
}

/** A page as the server sent it. Pages are snapshots, and are never edited. */
export type Page = TaskPage & Freshness;

const indexes = new WeakMap<readonly Page[], ReadonlyMap<TaskId, TaskSummary>>();

/** The rows of `pages` in order, by id. A task that moved between two reads keeps its later row. */
export function rowsOf(pages: readonly Page[]): ReadonlyMap<TaskId, TaskSummary> {
  const known = indexes.get(pages);
  if (known) return known;
  const rows = new Map<TaskId, TaskSummary>();
  for (const task of pages.flatMap(({ items }) => items)) {
    rows.delete(task.id);
    rows.set(task.id, task);
  }
  indexes.set(pages, rows);
  return rows;
}

/**
 * The tasks that a list shows: its pages, then the changes they are too old for, then the tasks
 * with unconfirmed commands. Only changed rows are sorted; the pages are in order already.
 */
export function mergeList(
  { judge, compare }: ListRules,
  pages: readonly Page[],
  changes: ReadonlyMap<TaskId, Change>,
  pending: ReadonlyMap<TaskId, ShownTask>,
  wasFound: (task: TaskId) => boolean,
): ShownTask[] {
  const rows = rowsOf(pages);
  const freshness = leastFresh(pages);
  const changed = new Map(pending);
  for (const [id, change] of changes) {
    const isNews =
      !reflects(freshness, change) && change.task.version > (rows.get(id)?.version ?? 0);
    if (isNews && !changed.has(id)) changed.set(id, change.task);
  }

  const belongs = (task: ShownTask) => {
    const verdict = judge(task);
    // Only the server can search descriptions and comments. Its last word stands until its next.
    return verdict === "unknown" ? wasFound(task.id) : verdict === "yes";
  };
  // Past the last loaded row there are tasks we have not seen, so no place there is certain.
  const lastPage = pages.at(-1);
  const edge = lastPage?.nextCursor ? lastPage.items.at(-1) : undefined;
  const entering = [...changed.values()]
    .filter((task) => belongs(task) && (!edge || compare(task, edge) <= 0))
    .sort(compare);
  const staying = [...rows.values()].filter(({ id }) => !changed.has(id));
  return interleave<ShownTask>(staying, entering, compare);
}

/** Merges two sorted lists, with a binary search in the long one for each item of the short. */
function interleave<T>(long: T[], short: T[], compare: (a: T, b: T) => number): T[] {
  const runs: T[][] = [];
  let start = 0;
  for (const item of short) {
    let [low, high] = [start, long.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const other = long[middle];
      if (other !== undefined && compare(other, item) < 0) low = middle + 1;
      else high = middle;
    }
    runs.push(long.slice(start, low), [item]);
    start = low;
  }
  return [...runs, long.slice(start)].flat();
}
