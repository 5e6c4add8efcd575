import { ArrowDownAZ, ChevronLeft, ChevronRight, Plus } from "lucide-react";
import { useRef, useState } from "react";
import { useLocale, useTranslations } from "use-intl";
import type { Form } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Input } from "@/ui/input.tsx";
import type { FieldDraft, OptionDraft } from "./field-draft.ts";
import { OptionRow } from "./option-row.tsx";
import { isFound, newOption, withList } from "./option-rows.ts";
import { PasteOptions } from "./paste-options.tsx";

const PAGE = 12;

/** The options of a select. A long list is searched and paged, so a thousand cost what a dozen do. */
export function OptionsEditor({ form }: { form: Form<FieldDraft> }) {
  const t = useTranslations("schema.options");
  const ui = useTranslations("ui");
  const locale = useLocale();
  const addButton = useRef<HTMLButtonElement>(null);
  // The hits are fixed when the query is typed, or a row would vanish while it is being renamed.
  const [search, setSearch] = useState<{ query: string; ids: Set<string> }>();
  const [wantedPage, setPage] = useState(0);
  const [added, setAdded] = useState<string>();
  const { options } = form.values;

  const rows = options.map((option, index) => ({ option, index }));
  const found = rows.filter(({ option }) => search?.ids.has(option.id) ?? true);
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const paged = found.slice(page * PAGE, (page + 1) * PAGE);
  const firstWrong = rows.find(
    ({ index }) => form.errors[`options.${index}.label`] ?? form.errors[`options.${index}.value`],
  );
  const shown = rows.filter((row) => row === firstWrong || paged.includes(row));

  function show(next: OptionDraft[], position: number) {
    form.setValue("options", next);
    setSearch(undefined);
    setAdded(undefined);
    setPage(Math.floor(position / PAGE));
  }

  function add(position: number) {
    const option = newOption("", options.length);
    show(options.toSpliced(position, 0, option), position);
    setAdded(option.id);
  }

  function addList(text: string) {
    const next = withList(options, text);
    show(next, Math.max(0, next.length - 1));
  }

  function sort() {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    show(
      options.toSorted((a, b) => compare(a.label, b.label)),
      0,
    );
  }

  function find(query: string) {
    const ids = new Set(options.filter((option) => isFound(option, query)).map(({ id }) => id));
    setSearch(query === "" ? undefined : { query, ids });
    setPage(0);
  }

  function turn(to: number) {
    setAdded(undefined);
    setPage(Math.max(0, Math.min(to, lastPage)));
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1.5 font-medium">{t("title")}</legend>
      {(options.length > PAGE || search) && (
        <div className="flex items-center gap-1">
          <Input
            type="search"
            aria-label={t("find")}
            placeholder={t("find")}
            value={search?.query ?? ""}
            onFocus={() => setAdded(undefined)}
            onChange={(event) => find(event.target.value)}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          />
          <span role="status" className="shrink-0 px-1 text-xs text-muted tabular-nums">
            {found.length === 0
              ? ui("noMatches")
              : t("range", {
                  from: page * PAGE + 1,
                  to: page * PAGE + paged.length,
                  count: found.length,
                })}
          </span>
          <IconButton
            label={t("previous")}
            aria-disabled={page === 0}
            onClick={() => turn(page - 1)}
          >
            <ChevronLeft />
          </IconButton>
          <IconButton
            label={t("next")}
            aria-disabled={page === lastPage}
            onClick={() => turn(page + 1)}
          >
            <ChevronRight />
          </IconButton>
        </div>
      )}
      <ol className="flex flex-col gap-1 empty:hidden max-sm:gap-3">
        {shown.map(({ option, index }) => (
          <OptionRow
            key={option.id}
            form={form}
            option={option}
            index={index}
            autoFocus={option.id === added}
            onMove={(to) => show(options.toSpliced(index, 1).toSpliced(to, 0, option), to)}
            onRemove={() => {
              form.setValue("options", options.toSpliced(index, 1));
              addButton.current?.focus();
            }}
            onAddAfter={() => add(index + 1)}
            onPasteList={(text) => {
              addList(text);
              addButton.current?.focus();
            }}
          />
        ))}
      </ol>
      <div className="flex flex-wrap gap-1">
        <Button ref={addButton} name="options" size="sm" onClick={() => add(options.length)}>
          <Plus />
          {t("add")}
        </Button>
        <PasteOptions onAdd={addList} />
        {options.length > 2 && (
          <Button size="sm" variant="ghost" onClick={sort}>
            <ArrowDownAZ />
            {t("sort")}
          </Button>
        )}
      </div>
      <FormError message={form.errors.options} />
      {options.length > 0 && <p className="text-xs text-muted">{t("hint")}</p>}
    </fieldset>
  );
}
