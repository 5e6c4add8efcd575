import { create } from "zustand";

interface CollapsedState {
  groups: ReadonlySet<string>;
  toggle: (group: string) => void;
}

/** The groups that are folded shut. They stay so across filters and pages, until a reload. */
export const useCollapsed = create<CollapsedState>((set) => ({
  groups: new Set(),
  toggle: (group) =>
    set((state) => {
      const groups = new Set(state.groups);
      if (!groups.delete(group)) groups.add(group);
      return { groups };
    }),
}));
