import { fold } from "@taskloom/shared";
import clsx from "clsx";
import { Check, Plus } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { useTranslations } from "use-intl";
import { search } from "./picker-search.ts";
import { isComposing } from "./shortcut.ts";

const MAX_ROWS = 100;

/** How a picker reads its items. */
export interface PickerItems<Item> {
  /** Names the popup and is the placeholder of its search box. */
  label: string;
  items: readonly Item[];
  getKey: (item: Item) => string;
  getLabel: (item: Item) => string;
  getIcon?: (item: Item) => ReactNode;
  /** More text to search by, such as an email address. */
  getKeywords?: (item: Item) => string;
  /** Offers a row that creates what was typed, when no item has that name. */
  onCreate?: ((name: string) => void) | undefined;
}

interface PickerListProps<Item> extends PickerItems<Item> {
  multiple: boolean;
  selected: readonly Item[];
  onPick: (item: Item) => void;
  close: () => void;
}

/** The search box and list inside an open `Picker`. The focus stays in the box. */
export function PickerList<Item>(props: PickerListProps<Item>) {
  const { label, items, getKey, getLabel, getIcon, getKeywords, onCreate, multiple } = props;
  const t = useTranslations("ui");
  const id = useId();
  const selected = new Set(props.selected.map(getKey));
  const [query, setQuery] = useState("");
  // A key and not an index, so that a live change to the items cannot move the highlight.
  const [activeKey, setActiveKey] = useState(multiple ? undefined : [...selected][0]);

  const name = query.trim();
  const matches = search(items, name, (item) => `${getLabel(item)} ${getKeywords?.(item) ?? ""}`);
  const rows = matches.slice(0, MAX_ROWS).map((item) => ({
    key: getKey(item),
    text: getLabel(item),
    icon: getIcon?.(item),
    run: () => props.onPick(item),
  }));
  if (onCreate && name !== "" && !items.some((item) => fold(getLabel(item)) === fold(name))) {
    rows.push({
      key: id,
      text: t("create", { name }),
      icon: <Plus className="text-muted" />,
      run: () => onCreate(name),
    });
  }
  const active = Math.max(
    0,
    rows.findIndex((row) => row.key === activeKey),
  );
  const activeId = rows.length > 0 ? `${id}-${active}` : undefined;

  useEffect(() => {
    if (activeId !== undefined)
      document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  function choose(index: number) {
    const row = rows[index];
    if (row === undefined) return;
    row.run();
    if (multiple) setQuery("");
    else props.close();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent)) return;
    if (event.key === "ArrowDown") setActiveKey(rows[(active + 1) % rows.length]?.key);
    else if (event.key === "ArrowUp") setActiveKey(rows.at(active - 1)?.key);
    else if (event.key === "Enter") choose(active);
    else if (event.key === "Tab") props.close();
    else return;
    event.preventDefault();
  }

  return (
    <>
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={rows.length > 0}
        aria-controls={id}
        aria-activedescendant={activeId}
        autoComplete="off"
        spellCheck={false}
        placeholder={label}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActiveKey(undefined);
        }}
        onKeyDown={onKeyDown}
        className="h-9 w-full shrink-0 border-b px-3 outline-none pointer-coarse:text-[1rem]"
      />
      <div
        id={id}
        role="listbox"
        aria-label={label}
        aria-multiselectable={multiple}
        tabIndex={-1}
        hidden={rows.length === 0}
        onMouseDown={(event) => event.preventDefault()}
        className="max-h-72 scroll-py-1 overflow-y-auto p-1"
      >
        {rows.map((row, index) => (
          <div
            key={row.key}
            id={`${id}-${index}`}
            role="option"
            aria-selected={selected.has(row.key)}
            data-highlighted={index === active ? "" : undefined}
            onPointerMove={() => setActiveKey(row.key)}
            onClick={() => choose(index)}
            className="popup-row"
          >
            {row.icon !== undefined && (
              <span aria-hidden className="flex min-w-4 shrink-0 justify-center">
                {row.icon}
              </span>
            )}
            <span className="flex-1 truncate">{row.text}</span>
            <Check className={clsx(!selected.has(row.key) && "invisible")} />
          </div>
        ))}
      </div>
      <p role="status" className="px-3 py-2.5 text-muted empty:p-0">
        {rows.length === 0 && t("noMatches")}
        {matches.length > MAX_ROWS && t("moreMatches", { count: matches.length - MAX_ROWS })}
      </p>
    </>
  );
}
