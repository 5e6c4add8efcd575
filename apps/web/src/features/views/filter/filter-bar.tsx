import type { Project } from "@taskloom/shared";
import {
  Calendar,
  ChartNoAxesColumnIncreasing,
  CircleDashed,
  ListFilter,
  Tag,
  UserRound,
} from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { Menu } from "@/ui/menu.tsx";
import { useChoices } from "../use-choices.tsx";
import { FilterChip } from "./filter-chip.tsx";
import {
  DueFilter,
  type Filter,
  FILTER_FIELDS,
  type FilterField,
  NO_FILTER,
  withValues,
} from "./filter.ts";

const ICONS: Record<FilterField, ReactNode> = {
  status: <CircleDashed />,
  priority: <ChartNoAxesColumnIncreasing />,
  assignee: <UserRound />,
  label: <Tag />,
  due: <Calendar />,
};

interface FilterBarProps {
  projects: readonly Project[];
  value: Filter;
  onChange: (filter: Filter) => void;
}

/** Shows and edits a filter. Its parts are items of the flex row that it is put in. */
export function FilterBar({ projects, value, onChange }: FilterBarProps) {
  const t = useTranslations("views");
  const [editing, setEditing] = useState<FilterField>();
  const options = {
    ...useChoices(projects),
    due: DueFilter.options.map((due) => ({
      value: due,
      name: t(`filter.due.${due}`),
      icon: undefined,
    })),
  };
  const shown = FILTER_FIELDS.filter((field) => value[field].length > 0 || field === editing);
  const addButton = useRef<HTMLButtonElement>(null);

  function change(filter: Filter) {
    // The button that was pressed may be about to go, and would take the focus with it.
    if (editing === undefined) addButton.current?.focus();
    onChange(filter);
  }

  function stopEditing(field: FilterField) {
    if (editing !== field) return;
    if (value[field].length === 0) addButton.current?.focus();
    setEditing(undefined);
  }

  return (
    <>
      <Menu
        label={t("filter.add")}
        items={FILTER_FIELDS.map((field) => ({
          label: t(`fields.${field}`),
          icon: ICONS[field],
          onSelect: () => setEditing(field),
        }))}
        trigger={
          <Button ref={addButton} variant="ghost" size="sm">
            <ListFilter />
            <span className="@max-lg:sr-only">{t("filter.add")}</span>
          </Button>
        }
      />
      {shown.length > 0 && (
        <ul
          aria-label={t("filter.active")}
          className="flex min-w-0 flex-1 flex-wrap items-center gap-1.5 @max-3xl:order-last @max-3xl:basis-full"
        >
          {shown.map((field) => (
            <FilterChip
              key={field}
              field={field}
              options={options[field]}
              values={value[field]}
              onChange={(values) => change(withValues(value, field, values))}
              open={field === editing}
              onOpenChange={(open) => (open ? setEditing(field) : stopEditing(field))}
            />
          ))}
          {shown.length > 1 && (
            <li>
              <Button variant="ghost" size="sm" onClick={() => change(NO_FILTER)}>
                {t("filter.clear")}
              </Button>
            </li>
          )}
        </ul>
      )}
    </>
  );
}
