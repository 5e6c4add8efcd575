import { Popover } from "@base-ui/react/popover";
import clsx from "clsx";
import type { ReactNode } from "react";
import { containEvents, dismiss } from "./dismissal.ts";
import type { Placement } from "./use-anchored.ts";

interface PopoverSurfaceProps {
  placement: Placement;
  label: string;
  className: string | undefined;
  children: ReactNode;
}

/** An open popover. */
export function PopoverSurface({ placement, label, className, children }: PopoverSurfaceProps) {
  const { anchor, side, align } = placement;
  return (
    <Popover.Root open onOpenChange={(_open, details) => dismiss(placement, details)}>
      <Popover.Portal>
        <Popover.Positioner
          anchor={anchor}
          side={side}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="z-40"
        >
          <Popover.Popup
            aria-label={label}
            data-popup
            {...containEvents}
            className={clsx(
              "popup max-h-(--available-height) max-w-(--available-width) overflow-y-auto",
              className,
            )}
          >
            {children}
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  );
}
