import { CATEGORY_COLORS, type ImportOutline, type ImportSample } from "@taskloom/shared";
import { useFormatter, useTranslations } from "use-intl";
import { PriorityIcon } from "@/features/tasks/priority-icon.tsx";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useDates } from "@/i18n/use-dates.ts";
import { Badge } from "@/ui/badge.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { Counts, Warnings } from "./results.tsx";
import { useFirst } from "./use-first.tsx";

const NAMED = 8;

function Sample({ task, outline }: { task: ImportSample; outline: ImportOutline }) {
  const t = useTranslations();
  const { calendarDate } = useDates();
  const status = outline.statuses.find(({ key }) => key === task.status);
  const details = [
    status?.name,
    task.assignee,
    task.due && t("imports.preview.due", { date: calendarDate(task.due) }),
    task.labels.join(", "),
    task.comments > 0 && t("imports.preview.comments", { count: task.comments }),
  ];
  return (
    <li className="flex items-center gap-2 py-2">
      <PriorityIcon priority={task.priority} />
      <StatusIcon
        status={status && { category: status.category, color: CATEGORY_COLORS[status.category] }}
      />
      <div className="min-w-0 flex-1">
        <p className="truncate" title={task.title}>
          {task.key !== null && <span className="mr-2 text-muted">{task.key}</span>}
          <span className="font-medium">{task.title}</span>
        </p>
        <p className="truncate text-xs text-muted">{details.filter(Boolean).join(" · ")}</p>
      </div>
      <Badge className="shrink-0">{t(`imports.would.${task.outcome}`)}</Badge>
    </li>
  );
}

/** What the import would do: its counts, its first tasks, and what it would add or leave out. */
export function OutlineSection({ outline }: { outline: ImportOutline }) {
  const t = useTranslations("imports.preview");
  const format = useFormatter();
  const [tasks, more] = useFirst(outline.tasks, 5);
  const lists = [
    ["fields", outline.fields.filter(({ isNew }) => isNew).map(({ name }) => name)],
    [
      "members",
      outline.people.flatMap(({ name, member }) =>
        member ? [member.name === name ? name : `${name} → ${member.name}`] : [],
      ),
    ],
    ["strangers", outline.people.filter(({ member }) => !member).map(({ name }) => name)],
  ] as const;
  const listed = (names: readonly string[]) =>
    format.list([
      ...names.slice(0, NAMED),
      ...(names.length > NAMED ? [t("others", { count: names.length - NAMED })] : []),
    ]);

  return (
    <SettingsSection title={t("title")} description={t("hint")}>
      <Counts counts={outline} foreseen />
      <ul aria-label={t("tasks")} className="divide-y border-y empty:hidden">
        {tasks.map((task) => (
          <Sample key={task.row} task={task} outline={outline} />
        ))}
      </ul>
      {more}
      {lists.map(
        ([kind, names]) =>
          names.length > 0 && (
            <p key={kind} className="wrap-anywhere text-muted">
              <span className="block font-medium text-fg">{t(kind)}</span>
              {listed(names)}
            </p>
          ),
      )}
      <Warnings warnings={outline.warnings} first={5} />
    </SettingsSection>
  );
}
