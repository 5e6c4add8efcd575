// Everything that needs Base UI's positioning and focus management, as one lazily loaded chunk.
export { DialogSurface } from "./dialog-surface.tsx";
export { MenuSurface } from "./menu-surface.tsx";
export { PopoverSurface } from "./popover-surface.tsx";
export { TooltipSurface } from "./tooltip-surface.tsx";
