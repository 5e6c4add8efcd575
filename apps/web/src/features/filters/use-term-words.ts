import {
  CalendarDate,
  type FilterFieldInfo,
  type FilterOperator,
  type FilterValue,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useDates } from "@/i18n/use-dates.ts";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { choiceOf, spelling } from "./choice-of.ts";

const OF_DATES = { "<": "before", "<=": "until", ">": "after", ">=": "from" } as const;
const SIGNS = { "<": "<", "<=": "≤", ">": ">", ">=": "≥" } as const;

interface TermWords {
  operator: (operator: FilterOperator, negated: boolean) => string;
  value: (value: FilterValue) => string;
}

/** The parts of a term about `field`, in the reader's language and region. */
export function useTermWords(field: FilterFieldInfo): TermWords {
  const t = useTranslations("filters");
  const { calendarDate } = useDates();
  const { number } = useNumbers();
  return {
    operator(operator, negated) {
      if (operator === ":" || operator === "=") {
        const verb = operator === ":" && field.operators.includes("=") ? "contains" : "is";
        return t(`operators.${verb}${negated ? "Not" : ""}`);
      }
      const words = field.type === "date" ? t(`operators.${OF_DATES[operator]}`) : SIGNS[operator];
      return negated ? t("not", { operator: words }) : words;
    },
    value(value) {
      const text = spelling(value);
      if (field.type === "date" && CalendarDate.safeParse(text).success) return calendarDate(text);
      const isAmount = field.type === "number" || field.type === "money";
      if (isAmount && /^-?\d+(\.\d+)?$/.test(text)) return number(Number(text));
      return choiceOf(value, field)?.label ?? text;
    },
  };
}
