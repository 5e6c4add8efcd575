import { plainMentions, type WorkspaceEvent } from "@taskloom/shared";
import { type ReactNode, useState } from "react";
import { useFormatter, useTranslations } from "use-intl";
import { useFieldText } from "@/features/fields/use-field-text.ts";
import { useRuleWords } from "@/features/recurrence/use-rule-words.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { type Change, changesOf } from "./changes.ts";
import { useKnownFields } from "./use-known-fields.ts";

const strong = (words: ReactNode) => <span className="font-medium text-fg">{words}</span>;

function Comparison({ change }: { change: Change }) {
  const t = useTranslations("history");
  // Both texts can be very long, so they are on the page only when asked for.
  const [open, setOpen] = useState(false);
  const sides = [
    ["before", change.from],
    ["after", change.to],
  ] as const;
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="w-fit rounded-sm py-0.5 select-none hover:text-fg">
        {t("compare")}
      </summary>
      {open && (
        <dl className="mt-1 grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-x-3 gap-y-1.5">
          {sides.map(([side, text]) => (
            <div key={side} className="contents">
              <dt>{t(side)}</dt>
              <dd
                tabIndex={0}
                className="max-h-48 overflow-y-auto rounded-md border bg-subtle px-2 py-1 whitespace-pre-wrap text-fg"
              >
                {text === "" ? (
                  <i className="text-muted">{t("nothing")}</i>
                ) : (
                  plainMentions(text ?? "")
                )}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </details>
  );
}

/** What one event did to a task, in plain sentences and in the terms of its project at the time. */
export function HistoryEntry({ event }: { event: WorkspaceEvent }) {
  const project = "task" in event.data ? event.data.task.project : "";
  const t = useTranslations();
  const format = useFormatter();
  const dates = useDates();
  const numbers = useNumbers();
  const lookups = useLookups();
  const textOf = useFieldText();
  const { rule } = useRuleWords();
  const fieldOf = useKnownFields(project, event);
  const person = (ref: string) => lookups.person(ref)?.name ?? ref;
  const actor = event.actor === null ? t("history.system") : person(event.actor);
  const changes = changesOf(event, {
    person,
    // A status that has since been deleted is known only by its key.
    status: (status) => lookups.status({ project, status })?.name ?? status.replaceAll("_", " "),
    priority: (priority) => t(`tasks.priorities.${priority}`),
    date: dates.calendarDate,
    number: numbers.number,
    recurrence: rule,
    list: (names) => format.list(names),
    fieldName: (key) => fieldOf(key)?.name ?? key,
    fieldValue: (key, value) => textOf(value, fieldOf(key)),
  });

  return changes.map((change, index) => {
    const { kind, field = "", from = "", to = "", count = 0 } = change;
    return (
      <div key={index} className="flex gap-2 py-1 pl-3.25 text-xs/5 text-muted">
        <span aria-hidden className="m-1.75 size-1.5 shrink-0 rounded-full border border-faint" />
        <div className="min-w-0 flex-1 wrap-anywhere">
          <p>
            {t.rich(`history.changes.${kind}`, { actor, field, from, to, count, b: strong })}{" "}
            <RelativeTime
              at={event.occurredAt}
              className="whitespace-nowrap before:mr-1 before:content-['·']"
            />
          </p>
          {kind === "description" && <Comparison change={change} />}
        </div>
      </div>
    );
  });
}
