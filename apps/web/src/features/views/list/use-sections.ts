import type { TaskScope } from "@taskloom/shared";
import { useState } from "react";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useTaskLists } from "@/features/sync/use-task-list.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import type { LayoutProps } from "../layout-props.ts";
import { type Choice, useGroups } from "../use-choices.tsx";
import { useCollapsed } from "./collapsed-store.ts";
import type { Section } from "./flatten.ts";

/** Up to this many groups, the empty ones are loaded too, so a task moved there shows at once. */
const FEW_GROUPS = 12;

type TaskList = ReturnType<typeof useTaskLists>[number];

/** A section, with what its header and its paging need. */
export interface ListSection extends Section<ShownTask> {
  choice: Choice | undefined;
  scope: TaskScope;
  list: TaskList;
  requested: boolean;
}

/** A list's groups. None fetches its tasks until `request` names it. */
export function useSections({ vocabulary, scope, view, counts }: LayoutProps): {
  sections: ListSection[];
  request: (ids: string[]) => void;
} {
  const { workspace } = useWorkspace();
  const choices = useGroups(view.group, vocabulary, counts);
  const collapsed = useCollapsed((state) => state.groups);
  const [requested, setRequested] = useState<ReadonlySet<string>>(new Set());

  const by = view.group;
  const sizes = new Map(counts?.groups.map(({ value, count }) => [value, count]));
  const groups = choices.map((choice) => {
    const id = JSON.stringify([workspace.slug, scope.project, view.group, choice?.value]);
    const counted = counts && (choice ? (sizes.get(choice.value) ?? 0) : counts.total);
    return {
      id,
      choice,
      counted,
      headed: choice !== undefined,
      collapsed: collapsed.has(id),
      scope: choice && by !== "none" ? { ...scope, group: { by, value: choice.value } } : scope,
      requested: requested.has(id) || (counted === 0 && choices.length <= FEW_GROUPS),
    };
  });

  const { sort, order } = view;
  const lists = useTaskLists(
    groups.map((group) => ({ scope: group.scope, sort, order, enabled: group.requested })),
  );
  return {
    sections: groups.flatMap((group, index) => {
      const list = lists[index];
      return list ? [{ ...group, list }] : [];
    }),
    request: (ids) => setRequested((known) => new Set([...known, ...ids])),
  };
}
