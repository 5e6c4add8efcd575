import { createContext, type ReactNode, use } from "react";
import { type AnchoredProps, useAnchored } from "./popups/use-anchored.ts";
import { useSurfaces } from "./popups/use-surfaces.ts";

interface PopoverProps extends AnchoredProps {
  /** The accessible name of the popup. */
  label: string;
  className?: string;
  children: ReactNode | ((close: () => void) => ReactNode);
}

/** Makes the popovers below it part of a popup that is open already, which this function closes. */
export const PopupHost = createContext<(() => void) | undefined>(undefined);

/** A small panel beside its trigger. Its content is mounted only while it is open. */
export function Popover({ label, className, children, ...props }: PopoverProps) {
  const { trigger, open, placement } = useAnchored(props, "dialog");
  const surfaces = useSurfaces(open);
  const closeHost = use(PopupHost);
  if (closeHost) {
    return (
      <PopupHost value={undefined}>
        {typeof children === "function" ? children(closeHost) : children}
      </PopupHost>
    );
  }
  return (
    <>
      {trigger}
      {surfaces && (
        <surfaces.PopoverSurface placement={placement} label={label} className={className}>
          {typeof children === "function" ? children(placement.close) : children}
        </surfaces.PopoverSurface>
      )}
    </>
  );
}
