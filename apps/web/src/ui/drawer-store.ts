import { create } from "zustand";

/** Whether the sidebar is pulled out, on a screen too small to keep it in view. */
export const useDrawer = create<{ open: boolean; setOpen: (open: boolean) => void }>((set) => ({
  open: false,
  setOpen: (open) => set({ open }),
}));
