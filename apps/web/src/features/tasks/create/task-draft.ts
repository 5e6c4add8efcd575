import type { CreateTask, Project, Task } from "@taskloom/shared";

/** What the new task dialog holds. With no `status`, the task gets its project's default. */
export type TaskDraft = Pick<
  Task,
  "project" | "title" | "description" | "priority" | "assignee" | "labels" | "due"
> &
  Pick<CreateTask, "status" | "rank">;

/** A draft that was left unsent, with the defaults that it began from. */
export interface KeptDraft {
  draft: TaskDraft;
  defaults: Partial<CreateTask>;
}

/**
 * What the dialog opens with. A kept draft comes back whole in the place where it was left. Opened
 * from another column or page, that place's defaults apply and the draft brings only its words.
 */
export function startingDraft(
  defaults: Partial<CreateTask>,
  projects: readonly Pick<Project, "key">[],
  kept: KeptDraft | undefined,
): TaskDraft {
  const existing = (key: string | undefined) => projects.find((each) => each.key === key)?.key;
  const left = kept && hasWords(kept.draft) ? kept : undefined;
  const isSamePlace = JSON.stringify(left?.defaults) === JSON.stringify(defaults);
  if (left && isSamePlace && existing(left.draft.project)) return left.draft;
  return {
    project: existing(defaults.project) ?? existing(kept?.draft.project) ?? projects[0]?.key ?? "",
    title: left?.draft.title ?? defaults.title ?? "",
    description: left?.draft.description ?? defaults.description ?? "",
    status: defaults.status,
    priority: defaults.priority ?? "none",
    assignee: defaults.assignee ?? null,
    labels: defaults.labels ?? [],
    due: defaults.due ?? null,
    rank: defaults.rank,
  };
}

/** Whether anything was typed that would be a pity to lose. */
export function hasWords({ title, description }: TaskDraft): boolean {
  return `${title}${description}`.trim() !== "";
}
