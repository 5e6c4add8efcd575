import type { MenuItem } from "./popups/menu-surface.tsx";
import { type AnchoredProps, useAnchored } from "./popups/use-anchored.ts";
import { useSurfaces } from "./popups/use-surfaces.ts";

interface MenuProps extends AnchoredProps {
  /** The accessible name of the menu. */
  label: string;
  items: readonly MenuItem[];
}

/** A list of actions and links behind a trigger. */
export function Menu({ label, items, ...props }: MenuProps) {
  const { trigger, open, placement } = useAnchored(props, "menu");
  const surfaces = useSurfaces(open);
  return (
    <>
      {trigger}
      {surfaces && <surfaces.MenuSurface placement={placement} label={label} items={items} />}
    </>
  );
}
