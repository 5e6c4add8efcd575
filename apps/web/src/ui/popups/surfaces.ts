// Everything that needs Base UI's positioning and focus management, and the list that only a popup
// shows, as one lazily loaded chunk.
export { PickerList } from "../picker-list.tsx";
export { DialogSurface } from "./dialog-surface.tsx";
export { MenuSurface } from "./menu-surface.tsx";
export { PopoverSurface } from "./popover-surface.tsx";
export { TooltipSurface } from "./tooltip-surface.tsx";
