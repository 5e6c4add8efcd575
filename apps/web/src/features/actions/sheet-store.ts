import { create } from "zustand";

/** Whether the sheet of shortcuts is open. */
export const useSheet = create(() => ({ open: false }));

/** Opens the sheet of shortcuts. */
export function showShortcuts(): void {
  useSheet.setState({ open: true });
}
