import {
  CATEGORY_COLORS,
  compareSortKeys,
  customFieldsOf,
  customKey,
  type Field,
  type GroupValue,
  isCustomField,
  kindOf,
  personRef,
  Priority,
  projectsOf,
  sortText,
  type StatusCategory,
  type BuiltInGrouping,
  type TaskCounts,
  type TaskGrouping,
  type Vocabulary,
} from "@taskloom/shared";
import { CircleSlash, RefreshCcwDot, Tag } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslations } from "use-intl";
import { FieldIcon } from "@/features/fields/field-icon.tsx";
import { useFieldText } from "@/features/fields/use-field-text.ts";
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
  value: GroupValue;
  name: string;
  icon: ReactNode;
}

type Translate = ReturnType<typeof useTranslations<never>>;

function cycleChoice(
  { number, name }: { number: number; name?: string | null },
  t: Translate,
): Choice {
  return {
    value: number,
    name: name ? t("cycles.named", { number, name }) : t("cycles.numbered", { number }),
    icon: <RefreshCcwDot className="size-3.5 text-faint" />,
  };
}

/** Every value that a task can have in each built-in field. It needs no request. */
export function useBuiltInChoices(vocabulary: Vocabulary): Record<BuiltInGrouping, Choice[]> {
  const t = useTranslations();
  const { people, labels, me } = useWorkspace();

  return useMemo(() => {
    const projects = projectsOf(vocabulary);
    const statuses = new Map(projects.flatMap((each) => each.statuses).map((s) => [s.key, s]));
    const others = people
      .filter(({ id }) => id !== me.id)
      .toSorted((a, b) => a.name.localeCompare(b.name));
    return {
      status: [...statuses.values()].map((status) => ({
        value: status.key,
        name: status.name,
        icon: <StatusIcon status={status} />,
      })),
      category: CATEGORIES.map((category) => ({
        value: category,
        name: t(`views.categories.${category}`),
        icon: <StatusIcon status={{ category, color: CATEGORY_COLORS[category] }} />,
      })),
      priority: Priority.options.toReversed().map((priority) => ({
        value: priority,
        name: t(`tasks.priorities.${priority}`),
        icon: <PriorityIcon priority={priority} />,
      })),
      assignee: [me, ...others, null].map((person) => ({
        value: person && personRef(person),
        name: person?.name ?? t("tasks.unassigned"),
        icon: <Avatar name={person?.name} />,
      })),
      label: [...labels, null].map((label) => ({
        value: label?.name ?? null,
        name: label?.name ?? t("tasks.noLabels"),
        icon: label ? <ColorDot color={label.color} /> : <Tag className="size-3.5 text-faint" />,
      })),
      cycle: [
        ...(vocabulary.cycles ?? [])
          .filter(({ project }) => project === vocabulary.project)
          .map((cycle) => cycleChoice(cycle, t)),
        {
          value: null,
          name: t("cycles.none"),
          icon: <CircleSlash className="size-3.5 text-faint" />,
        },
      ],
      project: projects.map(({ key, name, color }) => ({
        value: key,
        name,
        icon: <ColorDot color={color} />,
      })),
    };
  }, [vocabulary, people, labels, me, t]);
}

/** The values of a custom field that are known before any task has them. */
function listedValues(field: Field, people: readonly Choice[]): GroupValue[] {
  if (field.type === "checkbox") return [true, false];
  if (field.type === "person") return people.map(({ value }) => value);
  return kindOf(field).settings.includes("options") ? field.options.map(({ value }) => value) : [];
}

/**
 * The groups of a list, in order. Those of a text, a number or a date are the values that `counts`
 * found, so there are none until it has come.
 */
export function useGroups(
  by: TaskGrouping | "none",
  vocabulary: Vocabulary,
  counts: TaskCounts | undefined,
): (Choice | undefined)[] {
  const t = useTranslations();
  const builtIn = useBuiltInChoices(vocabulary);
  const textOf = useFieldText();
  if (by === "none") return [undefined];
  if (by === "cycle") {
    // Only recent cycles are known beforehand. The others come last, as the counts find them.
    const older = (counts?.groups ?? [])
      .flatMap(({ value }) => (typeof value === "number" ? [value] : []))
      .filter((number) => builtIn.cycle.every(({ value }) => value !== number));
    return [
      ...builtIn.cycle,
      ...older.sort((a, b) => b - a).map((number) => cycleChoice({ number }, t)),
    ];
  }
  if (!isCustomField(by)) return builtIn[by];

  const fields = customFieldsOf(vocabulary, customKey(by)).map(({ field }) => field);
  const [field] = fields;
  const listed = fields.flatMap((each) => listedValues(each, builtIn.assignee));
  if (!field || (listed.length === 0 && !counts)) return [];

  const options = fields.flatMap((each) => each.options);
  const sortKey = (value: GroupValue) =>
    typeof value === "number" ? value : sortText(String(value));
  const counted = (counts?.groups ?? [])
    .map(({ value }) => value)
    .sort((a, b) => compareSortKeys(sortKey(a), sortKey(b)));
  const values = [...new Set([...listed, ...counted])].filter((value) => value !== null);
  const icon = <FieldIcon type={field.type} className="size-3.5 text-faint" />;
  return [
    ...values.map((value) => {
      const option = options.find((each) => each.value === value);
      if (option) return { value, name: option.label, icon: <ColorDot color={option.color} /> };
      const name = textOf(value, field);
      return { value, name, icon: field.type === "person" ? <Avatar name={name} /> : icon };
    }),
    { value: null, name: t("views.noValue"), icon },
  ];
}
