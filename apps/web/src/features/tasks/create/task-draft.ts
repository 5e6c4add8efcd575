import { type CreateTask, type FieldRules, isBlank, type Task } from "@taskloom/shared";
import { carryOver, type Entries } from "../../fields/carry-over.ts";

/** What the new task dialog holds. With no `status`, the task gets its project's default. */
export type TaskDraft = Pick<
  Task,
  | "project"
  | "title"
  | "description"
  | "priority"
  | "assignee"
  | "labels"
  | "due"
  | "estimate"
  | "recurrence"
  | "cycle"
> &
  Pick<CreateTask, "status" | "rank" | "parent"> & { fields: Entries };

/** A draft that was left unsent, with the defaults that it began from. */
export interface KeptDraft {
  draft: TaskDraft;
  defaults: Partial<CreateTask>;
  /** The fields as they were when it was left, which give its entries their meaning. */
  asked: readonly FieldRules[];
}

/**
 * What the dialog opens with. A kept draft comes back whole in the place where it was left. Opened
 * from another column or page, that place's defaults apply and the draft brings only what was typed.
 */
export function startingDraft(
  defaults: Partial<CreateTask>,
  projects: readonly { key: string; fields: readonly FieldRules[] }[],
  kept: KeptDraft | undefined,
): TaskDraft {
  const existing = (key: string | undefined) => projects.find((each) => each.key === key);
  const left = kept && hasWords(kept.draft, kept.defaults) ? kept : undefined;
  const isSamePlace = JSON.stringify(left?.defaults) === JSON.stringify(defaults);
  const home = isSamePlace ? existing(left?.draft.project) : undefined;
  const project =
    home ?? existing(defaults.project) ?? existing(kept?.draft.project) ?? projects[0];
  const fields = left ? carryOver(left.draft.fields, left.asked, project?.fields ?? []) : {};
  if (left && home) return { ...left.draft, fields };
  return {
    project: project?.key ?? "",
    title: left?.draft.title ?? defaults.title ?? "",
    description: left?.draft.description ?? defaults.description ?? "",
    status: defaults.status,
    priority: defaults.priority ?? "none",
    assignee: defaults.assignee ?? null,
    labels: defaults.labels ?? [],
    due: defaults.due ?? null,
    estimate: defaults.estimate ?? null,
    parent: defaults.parent,
    recurrence: null,
    cycle: defaults.cycle ?? null,
    rank: defaults.rank,
    fields: { ...fields, ...carryOver(defaults.fields ?? {}, [], project?.fields ?? []) },
  };
}

/** Whether anything was typed that would be a pity to lose. */
export function hasWords(
  { title, description, fields }: TaskDraft,
  defaults: Partial<CreateTask>,
): boolean {
  const entered = Object.entries(fields).filter(([key, entry]) => entry !== defaults.fields?.[key]);
  return ![title, description, ...entered.map(([, entry]) => entry)].every(isBlank);
}
