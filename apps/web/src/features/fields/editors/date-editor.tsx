import { CalendarDate } from "@taskloom/shared";
import { Calendar } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { readDate } from "@/i18n/parse-date.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { Button } from "@/ui/button.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { Popover } from "@/ui/popover.tsx";
import type { EditorProps } from "../field-view.ts";
import { TypedEditor } from "./typed-editor.tsx";

const useCalendar = lazyModule(() => import("@/features/tasks/pickers/month-calendar.tsx"));

/** A date, typed as the reader writes them or chosen from a calendar. */
export function DateEditor(props: EditorProps<string>) {
  const t = useTranslations("fields");
  const region = useRegion();
  const today = CalendarDate.parse(useDates().today);
  const [open, setOpen] = useState(false);
  const calendar = useCalendar(open);
  const label = t("calendar", { field: props.field.name });

  const read = (text: string) => readDate(text, region, today);
  const spell = (date: string, dateStyle: "medium" | "long" = "long") =>
    new Date(date).toLocaleDateString(region, { dateStyle, timeZone: "UTC", calendar: "gregory" });

  function write(value: unknown) {
    const date = CalendarDate.safeParse(value).data;
    if (date === undefined) return undefined;
    // Where the region's own way would not read back as this date, the ISO way does.
    const text = spell(date, "medium");
    const reading = read(text);
    return reading.kind === "value" && reading.value === date ? text : date;
  }

  const picker = (
    <Popover
      label={label}
      align="end"
      className="w-64"
      open={calendar !== undefined}
      onOpenChange={setOpen}
      trigger={
        <Button variant="ghost" size="sm" square aria-label={label}>
          <Calendar />
        </Button>
      }
    >
      {calendar && (
        <calendar.MonthCalendar
          value={CalendarDate.safeParse(props.value).data ?? null}
          today={today}
          onPick={(date) => {
            setOpen(false);
            props.onChange(date, true);
          }}
        />
      )}
    </Popover>
  );
  return <TypedEditor<string> {...props} write={write} read={read} spell={spell} suffix={picker} />;
}
