import type { ReactNode } from "react";
import type { DialogSurfaceProps } from "./popups/dialog-surface.tsx";
import { useSurfaces } from "./popups/use-surfaces.ts";

/** A modal dialog. Its content is mounted only while it is open, so a form in it starts fresh. */
export function Dialog({ open, ...props }: DialogSurfaceProps & { open: boolean }) {
  const surfaces = useSurfaces(open);
  return surfaces && <surfaces.DialogSurface {...props} />;
}

/** The row of buttons that ends a dialog. */
export function DialogActions({ children }: { children: ReactNode }) {
  return <div className="flex flex-wrap justify-end gap-2 pt-1">{children}</div>;
}
