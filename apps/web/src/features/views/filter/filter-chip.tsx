import { X } from "lucide-react";
import { useFormatter, useTranslations } from "use-intl";
import { Picker } from "@/ui/picker.tsx";
import type { Choice } from "../use-choices.tsx";
import type { FilterField } from "./filter.ts";

type Option = Omit<Choice, "condition">;

interface FilterChipProps {
  field: FilterField;
  options: readonly Option[];
  values: readonly (string | null)[];
  onChange: (values: (string | null)[]) => void;
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

/** One field of the filter: what is chosen, a picker to change it, and a button to drop it. */
export function FilterChip({ field, options, values, onChange, ...popup }: FilterChipProps) {
  const t = useTranslations("views");
  const format = useFormatter();
  const name = t(`fields.${field}`);
  // A link may name a label or status that is gone. It still filters, so it must still show.
  const chosen = values.map(
    (value) =>
      options.find((option) => option.value === value) ?? { value, name: value ?? "", icon: null },
  );
  const names = chosen.map((option) => option.name);
  const summary = format.list(names, { type: "disjunction" }) || t("filter.any");

  const picker = {
    ...popup,
    label: name,
    items: [...new Set([...options, ...chosen])],
    getKey: (option: Option) => option.value ?? "",
    getLabel: (option: Option) => option.name,
    getIcon: (option: Option) => option.icon,
    trigger: (
      <button
        type="button"
        className="flex min-w-0 items-center gap-1.5 rounded-l-md px-2 -outline-offset-1 hover:bg-hover aria-expanded:bg-hover"
      >
        <span className="shrink-0 text-muted">{name}</span>
        {chosen.length === 1 && chosen[0]?.icon}
        <span className="max-w-56 truncate">{summary}</span>
      </button>
    ),
  };

  return (
    <li className="flex h-7 max-w-full rounded-md border border-line-strong bg-raised text-xs">
      {field === "due" ? (
        <Picker<Option> {...picker} value={chosen[0]} onChange={({ value }) => onChange([value])} />
      ) : (
        <Picker<Option>
          {...picker}
          multiple
          value={chosen}
          onChange={(next) => onChange(next.map(({ value }) => value))}
        />
      )}
      <button
        type="button"
        aria-label={t("filter.remove", { field: name })}
        onClick={() => onChange([])}
        className="flex w-6.5 shrink-0 items-center justify-center rounded-r-md border-l text-muted -outline-offset-1 hover:bg-hover hover:text-fg"
      >
        <X className="size-3.5" />
      </button>
    </li>
  );
}
