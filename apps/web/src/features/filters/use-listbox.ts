import { type ComponentProps, type KeyboardEvent, useEffect, useId, useState } from "react";
import { isComposing } from "@/ui/shortcut.ts";

interface ListboxOptions<Item> {
  label: string;
  items: readonly Item[];
  keyOf: (item: Item) => string;
  /** The first item is highlighted from the start, so that Enter alone picks it. */
  eager: boolean;
  onPick: (item: Item) => void;
}

interface Listbox<Item> {
  active: Item | undefined;
  input: ComponentProps<"input">;
  list: ComponentProps<"div">;
  option: (item: Item, index: number) => ComponentProps<"div">;
  /** For the input. A key that it acts on has its default prevented. */
  onKeyDown: (event: KeyboardEvent) => void;
  /** Call it when the text changes. */
  rewind: () => void;
}

/** The roles and keys of a text box that steers a list of options. The focus stays in the box. */
export function useListbox<Item>(options: ListboxOptions<Item>): Listbox<Item> {
  const { label, items, keyOf, eager, onPick } = options;
  const id = useId();
  // A key and not an index, so that a late change to the items cannot move the highlight.
  const [activeKey, setActiveKey] = useState<string>();
  const active = Math.max(eager ? 0 : -1, items.map(keyOf).indexOf(activeKey ?? ""));
  const activeItem = items[active];
  const activeId = activeItem === undefined ? undefined : `${id}-${active}`;

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  function highlight(index: number) {
    const item = items.at(index % items.length);
    if (item !== undefined) setActiveKey(keyOf(item));
  }

  return {
    active: activeItem,
    input: {
      role: "combobox",
      "aria-autocomplete": "list",
      "aria-expanded": items.length > 0,
      "aria-controls": id,
      "aria-activedescendant": activeId,
      autoComplete: "off",
      autoCapitalize: "off",
      spellCheck: false,
    },
    list: {
      id,
      role: "listbox",
      "aria-label": label,
      tabIndex: -1,
      hidden: items.length === 0,
      onMouseDown: (event) => event.preventDefault(),
    },
    option: (item, index) => ({
      id: `${id}-${index}`,
      role: "option",
      "aria-selected": index === active,
      ...(index === active && { "data-highlighted": "" }),
      onPointerMove: () => highlight(index),
      onClick: () => onPick(item),
    }),
    onKeyDown(event) {
      if (isComposing(event.nativeEvent) || items.length === 0) return;
      if (event.key === "ArrowDown") highlight(active + 1);
      else if (event.key === "ArrowUp") highlight(Math.max(active, 0) - 1);
      else if (event.key === "Enter" && activeItem !== undefined) onPick(activeItem);
      else return;
      event.preventDefault();
    },
    rewind: () => setActiveKey(undefined),
  };
}
