import { type FilterFieldInfo, type FilterTerm, foldText, printFilter } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { readDate } from "@/i18n/parse-date.ts";
import { readNumber } from "@/i18n/parse-number.ts";
import type { Reading } from "@/i18n/reading.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { spelling } from "./choice-of.ts";
import { useListbox } from "./use-listbox.ts";
import { useTermWords } from "./use-term-words.ts";

const KINDS: Partial<Record<FilterFieldInfo["type"], "date" | "number">> = {
  date: "date",
  number: "number",
  money: "number",
};

interface Row {
  label: string;
  term: FilterTerm;
}

interface TypedValueProps {
  field: FilterFieldInfo;
  term: FilterTerm;
  onChange: (term: FilterTerm) => void;
}

/** Asks for a text, a number or a date, above a list of what it reads as and of ready answers. */
export function TypedValue({ field, term, onChange }: TypedValueProps) {
  const t = useTranslations("filters");
  const region = useRegion();
  const { today, longDate } = useDates();
  const { editable } = useNumbers();
  const words = useTermWords(field);
  const kind = KINDS[field.type] ?? "text";
  const [text, setText] = useState(() => {
    const [value] = term.values;
    if (typeof value !== "string" || kind === "date") return "";
    return kind === "number" ? editable(value) : value;
  });

  const typed = text.trim();
  function read(): Reading<string> {
    if (kind === "date") return readDate(typed, region, today);
    if (kind === "number") return readNumber(typed, region);
    return typed === "" ? { kind: "invalid" } : { kind: "value", value: typed };
  }
  const reading = read();
  const readings =
    reading.kind === "value" ? [reading.value] : "choices" in reading ? reading.choices : [];

  const span = (label: string, operator: FilterTerm["operator"], keyword: string): Row => ({
    label,
    term: { ...term, operator, values: [{ keyword }] },
  });
  const isComparison = term.operator !== ":" && term.operator !== "=";
  const spans =
    kind === "date" && !isComparison
      ? [
          span(t("presets.past"), "<", "today"),
          ...[7, 30].map((days) => span(t("presets.next", { days }), "<=", `today+${days}d`)),
          ...[7, 30].map((days) => span(t("presets.last", { days }), ">=", `today-${days}d`)),
        ]
      : [];
  const choices = field.choices
    // A span says better what a day such as `today+7d` is wanted for.
    .filter(({ value }) => isComparison || !/\d/.test(spelling(value)))
    .map(({ value, label }): Row => {
      const isBlank = ["none", "invalid"].includes(spelling(value));
      return { label, term: { ...term, values: [value], ...(isBlank && { operator: ":" }) } };
    });
  const rows = [
    ...readings.map((value): Row => ({
      label: kind === "date" ? longDate(value) : words.value(value),
      term: { ...term, values: [value] },
    })),
    ...[...spans, ...choices].filter(
      ({ label }) => readings.length > 0 || foldText(label).includes(foldText(typed)),
    ),
  ];

  const keyOf = (row: Row) => printFilter(row.term);
  const listbox = useListbox({
    label: field.label,
    items: rows,
    keyOf,
    // Enter must not settle which of two readings was meant.
    eager: typed !== "" && reading.kind !== "ambiguous",
    onPick: (row) => onChange(row.term),
  });

  return (
    <>
      <input
        {...listbox.input}
        aria-label={field.label}
        placeholder={t(`value.${kind}`)}
        value={text}
        onFocus={(event) => event.target.select()}
        onChange={(event) => {
          setText(event.target.value);
          listbox.rewind();
        }}
        onKeyDown={listbox.onKeyDown}
        className="h-9 w-full shrink-0 border-b px-3 outline-none pointer-coarse:text-[1rem]"
      />
      <p role="status" className="px-3 py-2 text-muted empty:p-0">
        {reading.kind === "ambiguous" && t("value.ambiguous")}
        {typed !== "" &&
          rows.length === 0 &&
          t(kind === "date" ? "value.notADate" : "value.notANumber")}
      </p>
      <div {...listbox.list} className="p-1">
        {rows.map((row, index) => (
          <div key={keyOf(row)} {...listbox.option(row, index)} className="popup-row">
            <span className="truncate">{row.label}</span>
          </div>
        ))}
      </div>
    </>
  );
}
