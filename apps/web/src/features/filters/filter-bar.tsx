import {
  type Chip,
  type FilterFieldInfo,
  filterFields,
  fromChips,
  parseFilter,
  printFilter,
  toChips,
} from "@taskloom/shared";
import { ListFilter, TextCursorInput } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { FieldIcon } from "@/features/fields/field-icon.tsx";
import { Button } from "@/ui/button.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { Picker } from "@/ui/picker.tsx";
import type { FilterProps } from "./filter-props.ts";
import { CHIP_PART, ChipFrame } from "./chip-frame.tsx";
import { TermControls } from "./term-controls.tsx";
import { problemOf } from "./usable-filter.ts";

const useFilterText = lazyModule(() => import("./filter-text.tsx"));

/** A chip with no value yet has no text, so the row is held here while one is being edited. */
interface Editing {
  chips: Chip[];
  index: number;
  /** The filter that `chips` belong to. If it changes under them, as on Back, they are dropped. */
  q: string;
}

/** Shows and edits a filter, as chips or as text. Its parts are items of the flex row around it. */
export function FilterBar({ vocabulary, value, onChange }: FilterProps) {
  const t = useTranslations("filters");
  const [adding, setAdding] = useState(false);
  const [writing, setWriting] = useState(false);
  const [lastEditing, setEditing] = useState<Editing>();
  const text = useFilterText(writing);
  const addButton = useRef<HTMLButtonElement>(null);
  const textButton = useRef<HTMLButtonElement>(null);
  const words = useTranslations("actions");
  const action = { group: "view", icon: <ListFilter />, opensInput: true } as const;
  useActions([
    {
      ...action,
      id: "addFilter",
      label: words("addFilter"),
      keys: "f",
      run: () => setAdding(true),
    },
    {
      ...action,
      id: "writeFilter",
      label: words("writeFilter"),
      keys: "shift+f",
      run: () => setWriting(true),
    },
  ]);

  const fields = filterFields(vocabulary);
  const parsed = useMemo(() => parseFilter(value), [value]);
  const editing = lastEditing?.q === value ? lastEditing : undefined;
  const chips = editing?.chips ?? (parsed.ok ? toChips(parsed.value) : []);

  function add({ name }: FilterFieldInfo) {
    const filter: Chip["filter"] = { kind: "term", field: name, operator: ":", values: [] };
    setWriting(false);
    setEditing({ chips: [...chips, { negated: false, filter }], index: chips.length, q: value });
  }

  function change(next: Chip[]) {
    const q = printFilter(fromChips(next));
    if (editing) setEditing({ ...editing, chips: next, q });
    onChange(q);
  }

  function remove(next: Chip[]) {
    // The button that was pressed is about to go, and would take the focus with it.
    addButton.current?.focus();
    setEditing(undefined);
    onChange(printFilter(fromChips(next)));
  }

  function stopEditing(index: number) {
    setEditing((current) => (current?.index === index ? undefined : current));
    const filter = chips[index]?.filter;
    if (filter?.kind === "term" && filter.values.length === 0) addButton.current?.focus();
  }

  const asText = (written: string) => (
    <button type="button" onClick={() => setWriting(true)} className={CHIP_PART}>
      <span className="max-w-72 truncate font-mono">{written}</span>
    </button>
  );

  function renderChip(chip: Chip, index: number) {
    const { filter, negated } = chip;
    const term = filter.kind === "term" ? filter : undefined;
    const field = fields.find(({ name }) => name === term?.field);
    return (
      <ChipFrame
        key={index}
        name={field?.label ?? t(filter.kind === "text" ? "words" : "advanced")}
        problem={problemOf(chip, vocabulary)?.message}
        onRemove={() => remove(chips.toSpliced(index, 1))}
      >
        {term && field ? (
          <TermControls
            {...{ vocabulary, field, term, negated }}
            onChange={(next) => change(chips.with(index, next))}
            open={editing?.index === index}
            onOpenChange={(open) =>
              open ? setEditing({ chips, index, q: value }) : stopEditing(index)
            }
          />
        ) : (
          asText(printFilter(fromChips([chip])))
        )}
      </ChipFrame>
    );
  }

  const row = "min-w-0 flex-1 @max-3xl:order-last @max-3xl:basis-full";
  return (
    <>
      <Picker<FilterFieldInfo>
        label={t("by")}
        items={fields}
        getKey={({ name }) => name}
        getLabel={({ label }) => label}
        getKeywords={({ name }) => name}
        getIcon={({ type }) => <FieldIcon type={type} />}
        value={undefined}
        onChange={add}
        open={adding}
        onOpenChange={setAdding}
        trigger={
          <Button ref={addButton} variant="ghost" size="sm">
            <ListFilter />
            <span className="@max-lg:sr-only">{t("add")}</span>
          </Button>
        }
      />
      <IconButton
        ref={textButton}
        label={t("text.toggle")}
        shortcut="shift+f"
        aria-pressed={writing}
        onClick={() => setWriting(!writing)}
        className="-ml-1 aria-pressed:bg-accent-soft aria-pressed:text-accent-fg"
      >
        <TextCursorInput />
      </IconButton>
      {text ? (
        <div className={row}>
          <text.FilterText
            {...{ vocabulary, value, onChange }}
            onClose={() => {
              textButton.current?.focus();
              setWriting(false);
            }}
          />
        </div>
      ) : (
        (chips.length > 0 || !parsed.ok) && (
          <ul aria-label={t("active")} className={`flex flex-wrap items-center gap-1.5 ${row}`}>
            {chips.map(renderChip)}
            {!parsed.ok && !editing && (
              <ChipFrame
                name={t("advanced")}
                problem={parsed.error.message}
                onRemove={() => remove([])}
              >
                {asText(value)}
              </ChipFrame>
            )}
            {chips.length > 1 && (
              <li>
                <Button variant="ghost" size="sm" onClick={() => remove([])}>
                  {t("clear")}
                </Button>
              </li>
            )}
          </ul>
        )
      )}
    </>
  );
}
