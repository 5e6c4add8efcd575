import { ColumnTarget, FieldType, fold, type ImportOutline } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { Input } from "@/ui/input.tsx";
import { Select } from "@/ui/select.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { withColumn } from "./choices.ts";
import type { ChoiceProps } from "./question.tsx";
import { useFirst } from "./use-first.tsx";

const FEW = 20;

/** Each column that holds data, with examples, what it is read as, and the type of its field. */
export function ColumnMapping(props: ChoiceProps & { outline: ImportOutline }) {
  const { outline, choices, onChange } = props;
  const t = useTranslations("imports.columns");
  const all = useTranslations();
  const [search, setSearch] = useState("");
  const targets = ColumnTarget.options.map((value) => ({ value, label: t(`targets.${value}`) }));
  const types = FieldType.options.map((value) => ({ value, label: all(`schema.types.${value}`) }));

  const found = outline.columns.filter(({ name, target }) =>
    fold(`${name} ${t(`targets.${target}`)}`).includes(fold(search.trim())),
  );
  const [columns, more] = useFirst(found, FEW);
  const chosen = new Map(Object.entries(choices.columns ?? {}));
  if (outline.columns.length === 0) return null;

  return (
    <SettingsSection title={t("title")} description={t("hint", { count: outline.columns.length })}>
      {outline.columns.length > FEW && (
        <Input
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          className="sm:max-w-72"
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {found.length === 0 && <p className="text-muted">{t("noMatches")}</p>}
      <ul className="divide-y border-y empty:hidden">
        {columns.map(({ name, examples, ...detected }) => {
          const { target, type } = { ...detected, ...chosen.get(name) };
          return (
            <li key={name} className="flex gap-x-4 gap-y-1.5 py-2 max-sm:flex-col sm:items-center">
              <div className="min-w-0 flex-1">
                <p className="truncate font-medium" title={name}>
                  {name}
                </p>
                <p className="truncate text-xs text-muted">{examples.join(" · ")}</p>
              </div>
              <div className="flex gap-2 *:min-w-0 *:flex-1 sm:w-80">
                <Select
                  aria-label={t("targetOf", { name })}
                  options={targets}
                  value={target}
                  onChange={(next) => onChange(withColumn(choices, name, { target: next }))}
                />
                {target === "field" && type && (
                  <Select
                    aria-label={t("typeOf", { name })}
                    options={types}
                    value={type}
                    onChange={(next) => onChange(withColumn(choices, name, { target, type: next }))}
                  />
                )}
              </div>
            </li>
          );
        })}
      </ul>
      {more}
    </SettingsSection>
  );
}
