import type { TaskId, TaskSummary } from "@taskloom/shared";

/** How fresh a page is: by the server's log, and by the overlay's clock when it was asked for. */
export interface Freshness {
  seq: number;
  askedAt: number;
}

/** The newest row of one task. An answer has no `seq`; its event brings that later. */
export interface Change {
  task: TaskSummary;
  seq: number;
  learnedAt: number;
}

/** The rows that events and answers have brought, which pages read earlier do not show. */
export interface Overlay {
  changes: ReadonlyMap<TaskId, Change>;
  /** Advances and reads a clock that orders what this tab asks and learns. */
  tick: () => number;
  learn: (task: TaskSummary, seq?: number) => void;
  /** Drops the changes that pages this fresh already show; with no argument, all of them. */
  forget: (freshness?: Freshness) => void;
}

/** Whether the server had already made `change` when it read a page. */
export function reflects(page: Freshness, change: Change): boolean {
  return change.seq <= page.seq || change.learnedAt < page.askedAt;
}

/** What all of `pages` are sure to reflect. */
export function leastFresh(pages: readonly Freshness[]): Freshness {
  return {
    seq: Math.min(...pages.map(({ seq }) => seq)),
    askedAt: Math.min(...pages.map(({ askedAt }) => askedAt)),
  };
}

/** Creates an overlay in which the highest version of a task wins, whatever order they come in. */
export function createOverlay(): Overlay {
  const changes = new Map<TaskId, Change>();
  let clock = 0;
  const tick = () => ++clock;

  return {
    changes,
    tick,
    learn(task, seq = Infinity) {
      const known = changes.get(task.id);
      if (!known || known.task.version < task.version) {
        changes.set(task.id, { task, seq, learnedAt: tick() });
      } else if (known.task.version === task.version && seq < known.seq) {
        changes.set(task.id, { ...known, seq });
      }
    },
    forget(freshness) {
      for (const [id, change] of changes) {
        if (!freshness || reflects(freshness, change)) changes.delete(id);
      }
    },
  };
}
