import { addDays, CalendarDate, fold } from "@taskloom/shared";
import { type KeyboardEvent, useId, useState } from "react";
import { useTranslations } from "use-intl";
import { readDate } from "@/i18n/parse-date.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { isComposing } from "@/ui/shortcut.ts";
import { MonthCalendar } from "./month-calendar.tsx";

const QUICK = [
  ["today", 0],
  ["tomorrow", 1],
  ["week", 7],
  ["fortnight", 14],
] as const;

interface Choice {
  name: string;
  date: CalendarDate | null;
  /** Whether the name is the date itself. */
  spelt?: true;
}

interface DueChoicesProps {
  value: CalendarDate | null | undefined;
  onPick: (date: CalendarDate | null) => void;
}

/** The inside of the due date picker: a box that finds a quick choice or takes a date, and a calendar. */
export function DueChoices({ value, onPick }: DueChoicesProps) {
  const t = useTranslations("tasks");
  const dates = useDates();
  const region = useRegion();
  const id = useId();
  const [query, setQuery] = useState("");
  const [moved, setMoved] = useState<number>();

  const today = CalendarDate.parse(dates.today);
  const typed = readDate(query, region, today);
  const choices = listChoices();
  // A question has no default answer, so that Enter cannot guess one.
  const active = moved ?? (typed.kind === "ambiguous" ? -1 : 0);
  const chosen = choices[active];

  function listChoices(): Choice[] {
    if (typed.kind === "value") return [{ name: t("dates.set"), date: typed.value }];
    if (typed.kind === "ambiguous")
      return typed.choices.map((date) => ({ name: dates.longDate(date), date, spelt: true }));
    return [
      ...QUICK.map(([name, days]) => ({ name: t(`dates.${name}`), date: addDays(today, days) })),
      ...(value === null ? [] : [{ name: t("dates.clear"), date: null }]),
    ].filter(({ name }) => fold(name).includes(fold(query.trim())));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent) || choices.length === 0) return;
    if (event.key === "ArrowDown") setMoved((active + 1) % choices.length);
    else if (event.key === "ArrowUp") setMoved((active > 0 ? active : choices.length) - 1);
    else if (event.key !== "Enter") return;
    else if (chosen) onPick(chosen.date);
    event.preventDefault();
  }

  return (
    <>
      <input
        role="combobox"
        aria-label={t("due")}
        aria-autocomplete="list"
        aria-expanded={choices.length > 0}
        aria-controls={id}
        aria-activedescendant={chosen && `${id}-${active}`}
        autoComplete="off"
        spellCheck={false}
        placeholder={t("dates.search")}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setMoved(undefined);
        }}
        onKeyDown={onKeyDown}
        className="h-9 w-full border-b px-3 outline-none pointer-coarse:text-[1rem]"
      />
      <p role="status" className="border-b px-3 py-2.5 text-muted empty:border-0 empty:p-0">
        {typed.kind === "ambiguous" && t("dates.which")}
        {choices.length === 0 && t("dates.unreadable", { example: today })}
      </p>
      <div
        id={id}
        role="listbox"
        aria-label={t("due")}
        hidden={choices.length === 0}
        className="border-b p-1"
      >
        {choices.map(({ name, date, spelt }, index) => (
          <div
            key={name}
            id={`${id}-${index}`}
            role="option"
            aria-selected={date === value}
            data-highlighted={index === active ? "" : undefined}
            onPointerMove={() => setMoved(index)}
            onClick={() => onPick(date)}
            className="popup-row justify-between"
          >
            {name}{" "}
            {date && !spelt && (
              <span className="text-xs text-muted">{dates.calendarDate(date)}</span>
            )}
          </div>
        ))}
      </div>
      <MonthCalendar value={value ?? null} today={today} onPick={onPick} />
    </>
  );
}
