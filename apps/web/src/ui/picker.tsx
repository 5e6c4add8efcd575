import { type PickerItems, PickerList } from "./picker-list.tsx";
import { Popover } from "./popover.tsx";
import type { AnchoredProps } from "./popups/use-anchored.ts";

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

  const selected = props.multiple
    ? props.value
    : [props.value].filter((item) => item !== undefined);
  return (
    <Popover {...props} className="flex w-60 flex-col">
      {(close) => (
        <PickerList<Item>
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
