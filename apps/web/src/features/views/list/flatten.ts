/** A group that is not loaded takes the room of its tasks, up to about a screenful. */
const MOST_PLACEHOLDERS = 30;
const UNCOUNTED_PLACEHOLDERS = 3;

/** One group of a list, with what is known of its tasks. */
export interface Section<Task> {
  id: string;
  /** False for the single section of a list that is not grouped. */
  headed: boolean;
  collapsed: boolean;
  /** The server's count, which may come late and may lag. */
  counted: number | undefined;
  list: { state: "loading" | "error" | "ready"; tasks: readonly Task[]; hasMore: boolean };
}

/** A line of the list. `section` is an index into the sections that were flattened. */
export type Row<Task> = { key: string; section: number } & (
  { kind: "header" | "placeholder" | "error" } | { kind: "task"; task: Task }
);

/** How many tasks a group has. One that is fully loaded knows better than the server's count. */
export function sizeOf({
  list,
  counted,
}: Pick<Section<unknown>, "list" | "counted">): number | undefined {
  if (list.state === "ready" && !list.hasMore) return list.tasks.length;
  return counted === undefined ? undefined : Math.max(counted, list.tasks.length);
}

/** Lays groups end to end for one virtual scroller. Empty groups are left out. */
export function flatten<Task extends { id: string }>(
  sections: readonly Section<Task>[],
): Row<Task>[] {
  const rows: Row<Task>[] = [];
  for (const [section, { id, headed, collapsed, list, counted }] of sections.entries()) {
    const size = sizeOf({ list, counted });
    if (size === 0) continue;
    if (headed) rows.push({ kind: "header", key: id, section });
    if (collapsed) continue;

    // A task with two labels is in two groups, so its id alone is not a key.
    for (const task of list.tasks) {
      rows.push({ kind: "task", key: `${id}/${task.id}`, section, task });
    }
    if (list.state === "error") {
      rows.push({ kind: "error", key: `${id}/error`, section });
    } else if (list.state === "loading" || list.hasMore) {
      const missing = size === undefined ? UNCOUNTED_PLACEHOLDERS : size - list.tasks.length;
      const most = list.state === "loading" ? MOST_PLACEHOLDERS : UNCOUNTED_PLACEHOLDERS;
      for (let index = 0; index < Math.max(1, Math.min(missing, most)); index++) {
        rows.push({ kind: "placeholder", key: `${id}/${list.tasks.length + index}`, section });
      }
    }
  }
  return rows;
}
