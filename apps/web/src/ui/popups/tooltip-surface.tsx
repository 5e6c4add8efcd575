import { Tooltip } from "@base-ui/react/tooltip";
import type { ReactNode } from "react";

/** A visible tooltip. It repeats its anchor's name, so assistive technology skips it. */
export function TooltipSurface({ anchor, children }: { anchor: Element; children: ReactNode }) {
  return (
    <Tooltip.Root open>
      <Tooltip.Portal>
        <Tooltip.Positioner
          anchor={anchor}
          side="bottom"
          sideOffset={6}
          collisionPadding={8}
          aria-hidden
          className="pointer-events-none z-50"
        >
          <div className="flex max-w-72 items-center gap-2 rounded-md border bg-raised px-2 py-1 text-xs shadow-popup">
            {children}
          </div>
        </Tooltip.Positioner>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
