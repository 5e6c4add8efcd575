import clsx from "clsx";
import { X } from "lucide-react";
import type { MouseEvent } from "react";
import { ON_HOVER } from "@/features/views/rows/property-control.tsx";
import { IconButton } from "@/ui/icon-button.tsx";

/** Takes its line out of a list, and hands the focus to the control that ends the section. */
export function RemoveButton({ label, onRemove }: { label: string; onRemove: () => void }) {
  function onClick({ currentTarget, detail }: MouseEvent) {
    // After a tap, a text box with the focus would raise the keyboard.
    const isByKey = detail === 0;
    if (isByKey)
      currentTarget.closest("section")?.querySelector<HTMLElement>("[data-add]")?.focus();
    onRemove();
  }
  return (
    <IconButton
      label={label}
      onClick={onClick}
      className={clsx("relative pointer-coarse:opacity-100", ON_HOVER)}
    >
      <X className="size-3.5" />
    </IconButton>
  );
}
