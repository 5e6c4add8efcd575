import {
  customFieldsOf,
  customKey,
  type GetBreakdown,
  type GroupValue,
  isCustomField,
  type Vocabulary,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useFieldText } from "@/features/fields/use-field-text.ts";
import { useBuiltInChoices } from "@/features/views/use-choices.tsx";
import { useDates } from "@/i18n/use-dates.ts";

/** Puts the values of the field `by` into the reader's words. */
export function useValueNames(
  by: GetBreakdown["by"],
  vocabulary: Vocabulary,
): (value: GroupValue) => string {
  const t = useTranslations();
  const choices = useBuiltInChoices(vocabulary);
  const textOf = useFieldText();
  const { calendarDate } = useDates();

  return (value) => {
    if (isCustomField(by)) {
      const fields = customFieldsOf(vocabulary, customKey(by)).map(({ field }) => field);
      const option = fields.flatMap(({ options }) => options).find((each) => each.value === value);
      return value === null ? t("views.noValue") : (option?.label ?? textOf(value, fields[0]));
    }
    if (by === "due") return value === null ? t("tasks.noDue") : calendarDate(String(value));
    if (
      by === "estimate" ||
      by === "parent" ||
      by === "blocked" ||
      (by === "creator" && value === null)
    ) {
      return value === null ? t("views.noValue") : textOf(value);
    }
    const known = choices[by === "creator" ? "assignee" : by];
    const name = known.find((choice) => choice.value === value)?.name;
    return (
      name ?? (by === "cycle" ? t("cycles.numbered", { number: Number(value) }) : String(value))
    );
  };
}
