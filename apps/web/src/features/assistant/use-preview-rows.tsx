import type { Task, TaskChanges } from "@taskloom/shared";
import type { ReactNode } from "react";
import { useFormatter, useTranslations } from "use-intl";
import { useCyclesOf, useCycleWords } from "@/features/cycles/use-cycles.ts";
import { useFieldText } from "@/features/fields/use-field-text.ts";
import { useRuleWords } from "@/features/recurrence/use-rule-words.ts";
import { PriorityIcon } from "@/features/tasks/priority-icon.tsx";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { Avatar } from "@/ui/avatar.tsx";

/** One value that a write sets. A value that is empty has no text. */
interface Row {
  id: string;
  name: string;
  icon?: ReactNode;
  from: string | undefined;
  to: string | undefined;
}

/** What follows from another property, or has a place of its own on the card. */
type Unlisted = "key" | "project" | "description" | "statusCategory" | "parentId" | "rank";
type Listed = Exclude<keyof TaskChanges, Unlisted | "fields" | "invalidFields">;

interface Wording {
  name: string;
  text: (task: Task) => string | null | undefined;
  icon?: (task: Task) => ReactNode;
}

/** The values in which `task` differs from `before`, or all that a new task has, in words. */
export function usePreviewRows(task: Task, before?: Task): Row[] {
  const t = useTranslations();
  const format = useFormatter();
  const dates = useDates();
  const lookups = useLookups();
  const fieldText = useFieldText();
  const cycles = useCyclesOf(task.project);
  const cycleWords = useCycleWords();
  const { rule } = useRuleWords();
  const assignee = ({ assignee }: Task) => lookups.person(assignee)?.name ?? assignee;

  // A property that tasks gain does not compile until it is here, so none is confirmed unseen.
  const wordings: Record<Listed, Wording> = {
    title: { name: t("tasks.title"), text: ({ title }) => before && title },
    status: {
      name: t("tasks.status"),
      text: (task) => lookups.status(task)?.name ?? task.status,
      icon: (task) => <StatusIcon status={lookups.status(task)} />,
    },
    priority: {
      name: t("tasks.priority"),
      text: ({ priority }) => (priority === "none" ? null : t(`tasks.priorities.${priority}`)),
      icon: ({ priority }) => <PriorityIcon priority={priority} />,
    },
    assignee: {
      name: t("tasks.assignee"),
      text: assignee,
      icon: (task) => <Avatar name={assignee(task) ?? undefined} />,
    },
    labels: {
      name: t("tasks.labels"),
      text: ({ labels }) => (labels.length > 0 ? format.list(labels, { style: "narrow" }) : null),
    },
    due: { name: t("tasks.due"), text: ({ due }) => due && dates.calendarDate(due) },
    estimate: {
      name: t("tasks.estimate"),
      text: ({ estimate }) =>
        estimate === null ? null : t("structure.estimate.points", { size: estimate }),
    },
    parent: { name: t("structure.parent.label"), text: ({ parent }) => parent },
    cycle: {
      name: t("tasks.cycle"),
      text: ({ cycle: number }) =>
        number === null
          ? null
          : cycleWords.name(cycles.find((cycle) => cycle.number === number) ?? { number }),
    },
    recurrence: {
      name: t("tasks.recurrence"),
      text: ({ recurrence }) => recurrence && rule(recurrence),
    },
    archived: {
      name: t("assistant.write.archived"),
      text: ({ archived }) => (before ? fieldText(archived) : null),
    },
  };

  function row(id: string, { name, text, icon }: Wording, valueOf: (task: Task) => unknown): Row[] {
    const [from, to] = [(before && text(before)) ?? undefined, text(task) ?? undefined];
    const differs = before
      ? JSON.stringify(valueOf(before)) !== JSON.stringify(valueOf(task))
      : to !== undefined;
    return differs ? [{ id, name, icon: to !== undefined && icon?.(task), from, to }] : [];
  }

  const isListed = (name: string): name is Listed => name in wordings;
  const builtIn = Object.keys(wordings)
    .filter(isListed)
    .flatMap((name) => row(name, wordings[name], (task) => task[name]));
  const custom = (lookups.project(task.project)?.fields ?? []).flatMap((field) => {
    const valueOf = (task: Task) => task.fields[field.key] ?? task.invalidFields[field.key];
    function text(task: Task) {
      const value = valueOf(task);
      return value === undefined ? null : fieldText(value, field);
    }
    return row(field.id, { name: field.name, text }, valueOf);
  });
  return [...builtIn, ...custom];
}
