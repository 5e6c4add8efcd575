import {
  CATEGORY_COLORS,
  type Condition,
  personRef,
  Priority,
  type Project,
  type StatusCategory,
  type TaskGrouping,
} from "@taskloom/shared";
import { Tag } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslations } from "use-intl";
import { PriorityIcon } from "@/features/tasks/priority-icon.tsx";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { ColorDot } from "@/ui/color-dot.tsx";

/** Work in hand comes first. */
const CATEGORIES: StatusCategory[] = ["started", "unstarted", "backlog", "completed", "canceled"];

/** One value of a field: a group of a list, or a line of a filter's picker. */
export interface Choice {
  /** As `TaskCounts` names it; null is "has none". */
  value: string | null;
  name: string;
  icon: ReactNode;
  /** Selects the tasks that have the value. */
  condition: Condition;
}

/** Every value that a task of `projects` can have in each field. It needs no request. */
export function useChoices(projects: readonly Project[]): Record<TaskGrouping, Choice[]> {
  const t = useTranslations();
  const { people, labels, me } = useWorkspace();

  return useMemo(() => {
    const statuses = new Map(projects.flatMap((each) => each.statuses).map((s) => [s.key, s]));
    const others = people
      .filter(({ id }) => id !== me.id)
      .toSorted((a, b) => a.name.localeCompare(b.name));
    return {
      status: [...statuses.values()].map((status) => ({
        value: status.key,
        name: status.name,
        icon: <StatusIcon status={status} />,
        condition: { field: "status", in: [status.key] },
      })),
      category: CATEGORIES.map((category) => ({
        value: category,
        name: t(`views.categories.${category}`),
        icon: <StatusIcon status={{ category, color: CATEGORY_COLORS[category] }} />,
        condition: { field: "category", in: [category] },
      })),
      priority: Priority.options.toReversed().map((priority) => ({
        value: priority,
        name: t(`tasks.priorities.${priority}`),
        icon: <PriorityIcon priority={priority} />,
        condition: { field: "priority", in: [priority] },
      })),
      assignee: [me, ...others, null].map((person) => ({
        value: person && personRef(person),
        name: person?.name ?? t("tasks.unassigned"),
        icon: <Avatar name={person?.name} />,
        condition: { field: "assignee", in: [person && personRef(person)] },
      })),
      label: [...labels, null].map((label) => ({
        value: label?.name ?? null,
        name: label?.name ?? t("tasks.noLabels"),
        icon: label ? <ColorDot color={label.color} /> : <Tag className="size-3.5 text-faint" />,
        condition: { field: "label", in: [label?.name ?? null] },
      })),
      project: projects.map(({ key, name, color }) => ({
        value: key,
        name,
        icon: <ColorDot color={color} />,
        condition: { field: "project", in: [key] },
      })),
    };
  }, [projects, people, labels, me, t]);
}
