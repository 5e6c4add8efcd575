import { groupBy } from "@taskloom/kit";
import { eventsMatching, patternFor, WEBHOOK_EVENTS, type EventPattern } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Checkbox } from "@/ui/checkbox.tsx";
import { FormError } from "@/ui/form-error.tsx";

const KINDS = [...new Set(WEBHOOK_EVENTS.map(patternFor))];
const TYPES = groupBy(WEBHOOK_EVENTS, patternFor);

interface EventChoicesProps {
  name: string;
  value: EventPattern[];
  onChange: (value: EventPattern[]) => void;
  invalid: boolean;
}

/** Chooses all events, or kinds and types of them. They go by the names that a receiver sees. */
export function EventChoices({ name, value, onChange, invalid }: EventChoicesProps) {
  const t = useTranslations("webhooks");
  const chosen = eventsMatching(value);
  const isAll = value.includes("*");
  const without = (patterns: EventPattern[]) => value.filter((each) => !patterns.includes(each));

  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1.5 font-medium">{t("form.events")}</legend>
      <Checkbox
        name={name}
        label={t("allEvents")}
        value={isAll}
        onChange={(on) => onChange(on ? ["*"] : [])}
      />
      {!isAll && (
        <div className="max-h-64 divide-y overflow-y-auto rounded-md border px-3 font-mono text-xs">
          {KINDS.map((kind) => {
            const types = TYPES[kind] ?? [];
            const others = without([kind, ...types]);
            return (
              <div key={kind} className="flex gap-x-3 gap-y-2 py-2 max-sm:flex-col">
                <Checkbox
                  label={kind}
                  className="w-32 shrink-0 font-semibold"
                  value={value.includes(kind)}
                  onChange={(on) => onChange(on ? [...others, kind] : others)}
                />
                <div className="grid flex-1 grid-cols-2 gap-2 max-sm:pl-6 sm:grid-cols-3">
                  {types.map((type) => (
                    <Checkbox
                      key={type}
                      label={type.slice(kind.length - 1)}
                      aria-label={type}
                      value={chosen.includes(type)}
                      onChange={(on) =>
                        onChange([
                          ...others,
                          ...types.filter((each) => (each === type ? on : chosen.includes(each))),
                        ])
                      }
                    />
                  ))}
                </div>
              </div>
            );
          })}
        </div>
      )}
      <FormError message={invalid ? t("form.noEvents") : undefined} />
    </fieldset>
  );
}
