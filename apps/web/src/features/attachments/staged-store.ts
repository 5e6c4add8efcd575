import { create } from "zustand";

/** The files of each person's draft of a new task. There is no task to upload them to yet. */
export const useStagedStore = create<Record<string, File[]>>(() => ({}));

/** Replaces the files of a person's draft, and gives those that it had. */
export function stageFiles(person: string, files: File[]): File[] {
  const before = useStagedStore.getState()[person] ?? [];
  useStagedStore.setState({ [person]: files });
  return before;
}
