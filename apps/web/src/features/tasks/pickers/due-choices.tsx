import { addDays, CalendarDate, fold, messages } from "@taskloom/shared";
import { type KeyboardEvent, useId, useState } from "react";
import { useTranslations } from "use-intl";
import { useDates } from "@/i18n/use-dates.ts";
import { isComposing } from "@/ui/shortcut.ts";
import { MonthCalendar } from "./month-calendar.tsx";

const QUICK = [
  ["today", 0],
  ["tomorrow", 1],
  ["week", 7],
  ["fortnight", 14],
] as const;

interface DueChoicesProps {
  value: CalendarDate | null;
  onPick: (date: CalendarDate | null) => void;
}

/** The inside of the due date picker: a box that finds a quick choice or takes a date, and a calendar. */
export function DueChoices({ value, onPick }: DueChoicesProps) {
  const t = useTranslations("tasks");
  const dates = useDates();
  const id = useId();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);

  const today = CalendarDate.parse(dates.today);
  const typed = CalendarDate.safeParse(query.trim());
  const choices = typed.success
    ? [{ name: t("dates.set"), date: typed.data }]
    : [
        ...QUICK.map(([name, days]) => ({ name: t(`dates.${name}`), date: addDays(today, days) })),
        ...(value === null ? [] : [{ name: t("dates.clear"), date: null }]),
      ].filter(({ name }) => fold(name).includes(fold(query.trim())));
  const chosen = choices[active];

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent) || !chosen) return;
    if (event.key === "ArrowDown") setActive((active + 1) % choices.length);
    else if (event.key === "ArrowUp") setActive((active + choices.length - 1) % choices.length);
    else if (event.key === "Enter") onPick(chosen.date);
    else return;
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
          setActive(0);
        }}
        onKeyDown={onKeyDown}
        className="h-9 w-full border-b px-3 outline-none pointer-coarse:text-[1rem]"
      />
      <div
        id={id}
        role="listbox"
        aria-label={t("due")}
        hidden={choices.length === 0}
        className="border-b p-1"
      >
        {choices.map(({ name, date }, index) => (
          <div
            key={name}
            id={`${id}-${index}`}
            role="option"
            aria-selected={date === value}
            data-highlighted={index === active ? "" : undefined}
            onPointerMove={() => setActive(index)}
            onClick={() => onPick(date)}
            className="popup-row justify-between"
          >
            {name} {date && <span className="text-xs text-muted">{dates.calendarDate(date)}</span>}
          </div>
        ))}
      </div>
      <p role="status" className="border-b px-3 py-2.5 text-muted empty:border-0 empty:p-0">
        {choices.length === 0 && messages.date()}
      </p>
      <MonthCalendar value={value} today={today} onPick={onPick} />
    </>
  );
}
