import { BuiltInColumn, BuiltInSort, type Vocabulary } from "@taskloom/shared";
import { ArrowDownWideNarrow, ArrowUpNarrowWide } from "lucide-react";
import { useTranslations } from "use-intl";
import { Checkbox } from "@/ui/checkbox.tsx";
import { Field } from "@/ui/field.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { Select } from "@/ui/select.tsx";
import { customNames, useNames } from "./use-names.ts";
import type { ChangeView } from "./use-view.ts";
import { naturalOrder, USUAL_COLUMNS, type View, type ViewOptions } from "./view.ts";

export interface DisplayProps {
  options: ViewOptions;
  vocabulary: Vocabulary;
  view: View;
  onChange: ChangeView;
}

/** How the tasks are grouped and sorted, what they show, and whether archived ones are among them. */
export function DisplayForm({ options, vocabulary, view, onChange }: DisplayProps) {
  const t = useTranslations("views");
  const nameOf = useNames(vocabulary);
  const custom = customNames(vocabulary);
  const groups = [...new Set([...options.groups, ...custom, view.group, "none" as const])];
  const columns = [...BuiltInColumn.options, ...custom];

  function toggle(column: (typeof columns)[number]) {
    const rest = view.columns.filter((each) => each !== column);
    const chosen = rest.length < view.columns.length ? rest : [...rest, column];
    // Added columns stay in the order of their choosing. The others have places of their own.
    const usual = USUAL_COLUMNS.filter((each) => chosen.includes(each));
    onChange({ columns: [...new Set([...usual, ...chosen])] });
  }

  return (
    <>
      {view.layout === "list" && (
        <Field label={t("display.group")}>
          <Select
            options={groups.map((value) => ({ value, label: nameOf(value) }))}
            value={view.group}
            onChange={(group) => onChange({ group })}
          />
        </Field>
      )}
      <div className="flex items-end gap-2">
        <Field label={t("display.sort")} className="flex-1">
          <Select
            options={[...BuiltInSort.options, ...custom].map((value) => ({
              value,
              label: nameOf(value),
            }))}
            value={view.sort}
            onChange={(sort) => onChange({ sort, order: naturalOrder(sort) })}
          />
        </Field>
        <div className="flex h-8 items-center">
          <SegmentedControl
            label={t("display.order")}
            iconsOnly
            options={[
              { value: "asc", label: t("display.asc"), icon: <ArrowUpNarrowWide /> },
              { value: "desc", label: t("display.desc"), icon: <ArrowDownWideNarrow /> },
            ]}
            value={view.order}
            onChange={(order) => onChange({ order })}
          />
        </div>
      </div>
      <fieldset hidden={view.layout === "calendar"} className="min-w-0">
        <legend className="mb-1.5 font-medium">
          {t(view.layout === "list" ? "display.columns" : "display.properties")}
        </legend>
        <div className="flex flex-wrap gap-1">
          {columns.map((column) => (
            <button
              key={column}
              type="button"
              aria-pressed={view.columns.includes(column)}
              onClick={() => toggle(column)}
              className="h-6 max-w-full truncate rounded-md border px-2 text-xs text-muted hover:bg-hover aria-pressed:border-transparent aria-pressed:bg-accent-soft aria-pressed:text-accent-fg"
            >
              {nameOf(column)}
            </button>
          ))}
        </div>
      </fieldset>
      <Checkbox
        label={t("display.archived")}
        value={view.archived}
        onChange={(archived) => onChange({ archived })}
      />
    </>
  );
}
