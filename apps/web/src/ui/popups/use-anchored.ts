import { useRender } from "@base-ui/react/use-render";
import { type ReactElement, type RefObject, type SyntheticEvent, useRef, useState } from "react";

/** What popovers, menus and pickers have in common. */
export interface AnchoredProps {
  /** Any button. It is given the click handler and the ARIA state. */
  trigger?: ReactElement;
  /** Where to open when there is no trigger, as after a keyboard shortcut. */
  anchor?: Element | null | undefined;
  /** Leave out to let the popup keep its own state. */
  open?: boolean | undefined;
  onOpenChange?: ((open: boolean) => void) | undefined;
  side?: "top" | "bottom" | "left" | "right";
  align?: "start" | "center" | "end";
}

/** What an open surface needs to place and dismiss itself. */
export interface Placement {
  anchor: Element | RefObject<HTMLElement | null>;
  triggerRef: RefObject<HTMLElement | null>;
  side: NonNullable<AnchoredProps["side"]>;
  align: NonNullable<AnchoredProps["align"]>;
  close: () => void;
}

/** Wires a trigger to a popup whose code may not have loaded yet. */
export function useAnchored(
  props: AnchoredProps,
  kind: "dialog" | "menu",
): { trigger: ReactElement | null; open: boolean; placement: Placement } {
  const triggerRef = useRef<HTMLElement>(null);
  const [ownOpen, setOwnOpen] = useState(false);
  const { open = ownOpen, side = "bottom", align = "start" } = props;

  function setOpen(next: boolean) {
    setOwnOpen(next);
    props.onOpenChange?.(next);
  }

  const trigger = useRender({
    enabled: props.trigger !== undefined,
    render: props.trigger,
    ref: triggerRef,
    props: {
      "aria-haspopup": kind,
      "aria-expanded": open,
      onClick(event: SyntheticEvent) {
        // The trigger may sit in a row or card that is itself clickable.
        event.stopPropagation();
        setOpen(!open);
      },
    },
  });

  return {
    trigger,
    open,
    placement: {
      anchor: props.anchor ?? triggerRef,
      triggerRef,
      side,
      align,
      close: () => setOpen(false),
    },
  };
}
