import type { ComponentProps } from "react";
import type { PickerItems, PickerList } from "./picker-list.tsx";
import { Popover } from "./popover.tsx";
import type { AnchoredProps } from "./popups/use-anchored.ts";
import { useSurfaces } from "./popups/use-surfaces.ts";
import { keepTyping } from "./type-ahead.ts";

interface Single<Item> {
  multiple?: false;
  value: NoInfer<Item> | undefined;
  onChange: (item: NoInfer<Item>) => void;
}

interface Multiple<Item> {
  multiple: true;
  value: readonly NoInfer<Item>[];
  /** `change` names the one item that was toggled, for callers that send a patch. */
  onChange: (items: NoInfer<Item>[], change: { item: NoInfer<Item>; selected: boolean }) => void;
}

type PickerProps<Item> = AnchoredProps & PickerItems<Item> & (Single<Item> | Multiple<Item>);

/** It is rendered only inside a popup, so its code has come by then. */
function LoadedList<Item>(props: ComponentProps<typeof PickerList<Item>>) {
  const surfaces = useSurfaces(true);
  return surfaces && <surfaces.PickerList<Item> {...props} />;
}

/** Chooses one item, or several, from a searchable list. `null` may be an item, to mean "none". */
export function Picker<Item>(props: PickerProps<Item>) {
  function pick(item: Item) {
    if (!props.multiple) {
      props.onChange(item);
      return;
    }
    const rest = props.value.filter((other) => props.getKey(other) !== props.getKey(item));
    const selected = rest.length === props.value.length;
    props.onChange(selected ? [...rest, item] : rest, { item, selected });
  }

  function onOpenChange(open: boolean) {
    if (open) keepTyping();
    props.onOpenChange?.(open);
  }

  const selected = props.multiple
    ? props.value
    : [props.value].filter((item) => item !== undefined);
  return (
    <Popover {...props} onOpenChange={onOpenChange} className="flex w-60 flex-col">
      {(close) => (
        <LoadedList<Item>
          {...props}
          multiple={props.multiple === true}
          selected={selected}
          onPick={pick}
          close={close}
        />
      )}
    </Popover>
  );
}
