import { TaskSort } from "@taskloom/shared";
import { ArrowDownWideNarrow, ArrowUpNarrowWide, SlidersHorizontal } from "lucide-react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/checkbox.tsx";
import { Field } from "@/ui/field.tsx";
import { Popover } from "@/ui/popover.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { Select } from "@/ui/select.tsx";
import type { ChangeView } from "./use-view.ts";
import { NATURAL_ORDER, type View, type ViewOptions } from "./view.ts";

interface DisplayOptionsProps {
  options: ViewOptions;
  view: View;
  onChange: ChangeView;
}

/** How the tasks are grouped and sorted, and whether archived ones are among them. */
export function DisplayOptions({ options, view, onChange }: DisplayOptionsProps) {
  const t = useTranslations("views");
  return (
    <Popover
      label={t("display.label")}
      align="end"
      className="flex w-64 flex-col gap-3 p-3"
      trigger={
        <Button variant="ghost" size="sm">
          <SlidersHorizontal />
          <span className="@max-lg:sr-only">{t("display.label")}</span>
        </Button>
      }
    >
      {view.layout === "list" && (
        <Field label={t("display.group")}>
          <Select
            options={options.groups.map((value) => ({ value, label: t(`fields.${value}`) }))}
            value={view.group}
            onChange={(group) => onChange({ group })}
          />
        </Field>
      )}
      <div className="flex items-end gap-2">
        <Field label={t("display.sort")} className="flex-1">
          <Select
            options={TaskSort.options.map((value) => ({
              value,
              label: t(`display.sorts.${value}`),
            }))}
            value={view.sort}
            onChange={(sort) => onChange({ sort, order: NATURAL_ORDER[sort] })}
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
      <Checkbox
        label={t("display.archived")}
        value={view.archived}
        onChange={(archived) => onChange({ archived })}
      />
    </Popover>
  );
}
