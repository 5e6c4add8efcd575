import { localTimeZone } from "@taskloom/shared";
import { ChevronDown } from "lucide-react";
import { useMemo } from "react";
import { useTranslations } from "use-intl";
import { useFieldControl } from "@/ui/field.tsx";
import { Picker } from "@/ui/picker.tsx";

const nameOf = (zone: string) => zone.replaceAll("_", " ").replaceAll("/", " / ");

/** Chooses a time zone by its region or city, the reader's own first. */
export function TimeZonePicker({
  value,
  onChange,
}: {
  value: string;
  onChange: (zone: string) => void;
}) {
  const t = useTranslations("projects");
  const zones = useMemo(
    () => [...new Set([value, localTimeZone(), "UTC", ...Intl.supportedValuesOf("timeZone")])],
    [value],
  );
  return (
    <Picker
      label={t("timeZone")}
      items={zones}
      getKey={String}
      getLabel={nameOf}
      getKeywords={String}
      value={value}
      onChange={onChange}
      trigger={
        <button
          {...useFieldControl()}
          type="button"
          aria-label={`${t("timeZone")}: ${nameOf(value)}`}
          className="control flex items-center justify-between gap-2"
        >
          <span className="truncate">{nameOf(value)}</span>
          <ChevronDown className="size-3.5 text-muted" />
        </button>
      }
    />
  );
}
