import { create } from "zustand";

/** The refused command whose dialog is open. */
export const useReviewed = create<{ id: string | undefined }>(() => ({ id: undefined }));

/** Opens the dialog of a refused command, or with no id closes it. */
export function reviewRefusal(id?: string): void {
  useReviewed.setState({ id });
}
