import { useRender } from "@base-ui/react/use-render";
import { type FocusEvent, type PointerEvent, type ReactElement, useEffect, useState } from "react";
import { Kbd } from "./kbd.tsx";
import { useSurfaces } from "./popups/use-surfaces.ts";

const DELAY_MS = 500;

interface TooltipProps {
  label: string;
  shortcut?: string | undefined;
  /** One element, which must have an accessible name of its own. */
  children: ReactElement;
}

/** Shows a label after the pointer or the keyboard focus rests on its child. */
export function Tooltip({ label, shortcut, children }: TooltipProps) {
  const [target, setTarget] = useState<{ element: Element; rested: boolean }>();
  const surfaces = useSurfaces(target?.rested === true);

  useEffect(() => {
    if (target === undefined || target.rested) return;
    const timer = setTimeout(() => setTarget({ ...target, rested: true }), DELAY_MS);
    return () => clearTimeout(timer);
  }, [target]);

  const hide = () => setTarget(undefined);
  const child = useRender({
    render: children,
    props: {
      onPointerEnter({ pointerType, currentTarget: element }: PointerEvent) {
        if (pointerType === "mouse") setTarget({ element, rested: false });
      },
      onFocus({ currentTarget: element }: FocusEvent) {
        if (element.matches(":focus-visible")) setTarget({ element, rested: false });
      },
      onPointerLeave: hide,
      onPointerDown: hide,
      onKeyDown: hide,
      onBlur: hide,
    },
  });

  return (
    <>
      {child}
      {surfaces && target && (
        <surfaces.TooltipSurface anchor={target.element}>
          {label}
          {shortcut !== undefined && <Kbd keys={shortcut} />}
        </surfaces.TooltipSurface>
      )}
    </>
  );
}
