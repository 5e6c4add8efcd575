import { canAsk, type FieldRules, mustAsk } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { FieldIcon } from "@/features/fields/field-icon.tsx";
import { MoveButtons } from "@/features/projects/move-buttons.tsx";
import { Badge } from "@/ui/badge.tsx";
import { Checkbox } from "@/ui/checkbox.tsx";

interface QuestionListProps {
  fields: readonly FieldRules[];
  asked: readonly FieldRules[];
  status: string;
  askDescription: boolean;
  onAskDescription: (ask: boolean) => void;
  onChange: (keys: string[]) => void;
}

const ROW = "flex min-h-10 items-center gap-0.5 py-1 pr-2 pl-3 wrap-anywhere";

/** What a form asks for, in order, over the fields that it could also ask for. */
export function QuestionList({
  fields,
  asked,
  status,
  onChange,
  ...description
}: QuestionListProps) {
  const t = useTranslations("forms.editor");
  const keys = asked.map(({ key }) => key);
  const others = fields.filter((field) => canAsk(field) && !keys.includes(field.key));

  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">{t("questions")}</legend>
      <ol className="divide-y rounded-lg border">
        <li className={ROW}>
          <Checkbox
            label={t("title")}
            value
            disabled
            onChange={() => undefined}
            className="flex-1"
          />
          <Badge>{t("always")}</Badge>
        </li>
        <li className={ROW}>
          <Checkbox
            label={t("description")}
            value={description.askDescription}
            onChange={description.onAskDescription}
          />
        </li>
        {[...asked, ...others].map((field, position) => {
          const isAsked = position < asked.length;
          const locked = mustAsk(field, status);
          const rest = keys.filter((key) => key !== field.key);
          return (
            <li key={field.key} className={ROW}>
              <div className="flex min-w-0 flex-1 items-center gap-2">
                <Checkbox
                  label={field.name}
                  value={isAsked}
                  disabled={locked}
                  onChange={(on) => onChange(on ? [...rest, field.key] : rest)}
                />
                <FieldIcon type={field.type} />
              </div>
              {locked && <Badge className="shrink-0">{t("required")}</Badge>}
              {isAsked && (
                <MoveButtons
                  name={field.name}
                  position={position}
                  count={asked.length}
                  onMove={(to) => onChange(rest.toSpliced(to, 0, field.key))}
                />
              )}
            </li>
          );
        })}
      </ol>
      {!fields.every(canAsk) && <p className="mt-1.5 text-xs text-muted">{t("noPeople")}</p>}
    </fieldset>
  );
}
