import {
  CATEGORY_COLORS,
  FIRST_STATUSES,
  type ImportOutline,
  type Project,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { Select } from "@/ui/select.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { withStatus } from "./choices.ts";
import type { ChoiceProps } from "./question.tsx";
import { useFirst } from "./use-first.tsx";

interface StatusMappingProps extends ChoiceProps {
  outline: ImportOutline;
  /** Undefined for a new one. */
  project: Project | undefined;
}

/** Each status of the file, and the status that its tasks get. */
export function StatusMapping({ outline, project, choices, onChange }: StatusMappingProps) {
  const t = useTranslations("imports.statuses");
  const [statuses, more] = useFirst(outline.statuses, 20);
  if (statuses.length === 0) return null;

  const known =
    project?.statuses.map(({ key, name }) => ({ value: key, label: name })) ??
    FIRST_STATUSES.map(({ key, category }) => ({
      value: key,
      label: t(`first.${category}`),
    }));
  const chosen = new Map(Object.entries(choices.statuses ?? {}));

  return (
    <SettingsSection title={t("title")} description={t("hint")}>
      <ul className="divide-y border-y">
        {statuses.map(({ name, key, category, tasks }, index) => {
          const isKnown = known.some(({ value }) => value === key);
          const own = chosen.has(name) ? t("detected") : isKnown ? undefined : t("new");
          return (
            <li key={index} className="flex items-center gap-2 py-2">
              <StatusIcon status={{ category, color: CATEGORY_COLORS[category] }} />
              <p className="truncate font-medium">{name}</p>
              <p className="flex-1 text-xs whitespace-nowrap text-muted">{t("tasks", { tasks })}</p>
              <Select
                aria-label={t("statusOf", { name })}
                className="w-36 shrink-0 sm:w-80"
                options={own === undefined ? known : [{ value: "", label: own }, ...known]}
                value={chosen.get(name) ?? (isKnown ? key : "")}
                onChange={(next) => onChange(withStatus(choices, name, next || undefined))}
              />
            </li>
          );
        })}
      </ul>
      {more}
    </SettingsSection>
  );
}
