import type { FieldRules, FieldValue } from "@taskloom/shared";
import { useFormatter, useTranslations } from "use-intl";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { useNumbers } from "@/i18n/use-numbers.ts";
import type { Formats } from "./field-view.ts";
import { viewOf } from "./registry.ts";

/** Puts a value into the reader's words. With no `field`, or one of another type, it goes by its shape. */
export function useFieldText(): (value: FieldValue, field?: FieldRules) => string {
  const t = useTranslations("fields");
  const format = useFormatter();
  const lookups = useLookups();
  const { number, money } = useNumbers();
  const formats: Formats = {
    number,
    money,
    date: useDates().calendarDate,
    answer: (yes) => t(yes ? "yes" : "no"),
    person: (ref) => lookups.person(ref)?.name ?? ref,
    list: (items) => format.list(items, { style: "narrow" }),
  };

  return (value, field) => {
    if (field && viewOf(field).holds(value)) return viewOf(field).text(value, field, formats);
    if (typeof value === "number") return formats.number(value);
    if (typeof value === "boolean") return formats.answer(value);
    return formats.list([value].flat());
  };
}
