import type { CalendarDate } from "@taskloom/shared";
import { CalendarSync, ChevronLeft, ChevronRight } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { stepMonths } from "@/features/tasks/pickers/month-grid.ts";
import { Button } from "@/ui/button.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { FeedDialog } from "./feed-dialog.tsx";

interface MonthBarProps {
  title: string;
  state: "loading" | "empty" | "shown";
  today: CalendarDate;
  month: CalendarDate;
  goTo: (day: CalendarDate) => void;
}

/** The name of the month, the way to others, and the way to a feed. */
export function MonthBar({ title, state, today, month, goTo }: MonthBarProps) {
  const t = useTranslations();
  const [subscribing, setSubscribing] = useState(false);
  const subscribe = {
    label: t("calendar.feeds.subscribe"),
    icon: <CalendarSync />,
    run: () => setSubscribing(true),
  };
  useActions([{ ...subscribe, id: "subscribe", group: "view" }]);

  return (
    <div className="flex h-11 shrink-0 items-center gap-1 pr-3 pl-4">
      <h2 aria-live="polite" className="shrink-0 text-base font-semibold">
        {title}
      </h2>
      <div className="flex min-w-0 flex-1 px-2 text-muted">
        {state === "loading" && (
          <span
            role="status"
            aria-label={t("ui.loading")}
            className="h-3 w-20 animate-pulse rounded-md bg-selected"
          />
        )}
        {state === "empty" && <p className="truncate @max-xl:hidden">{t("calendar.nothing")}</p>}
      </div>
      <IconButton label={subscribe.label} onClick={subscribe.run}>
        {subscribe.icon}
      </IconButton>
      <IconButton
        label={t("tasks.dates.previousMonth")}
        shortcut="PageUp"
        onClick={() => goTo(stepMonths(month, -1))}
      >
        <ChevronLeft />
      </IconButton>
      <Button size="sm" onClick={() => goTo(today)}>
        {t("calendar.today")}
      </Button>
      <IconButton
        label={t("tasks.dates.nextMonth")}
        shortcut="PageDown"
        onClick={() => goTo(stepMonths(month, 1))}
      >
        <ChevronRight />
      </IconButton>
      <FeedDialog open={subscribing} onOpenChange={setSubscribing} />
    </div>
  );
}
