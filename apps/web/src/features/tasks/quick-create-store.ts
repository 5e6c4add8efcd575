import type { CreateTask, TaskId } from "@taskloom/shared";
import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";

type Defaults = Partial<CreateTask>;

interface QuickCreateState {
  /** What the open dialog starts with; `undefined` while it is closed. */
  request: Defaults | undefined;
  pageDefaults: Defaults;
  /** The task that the dialog made last, until a list or board has given it the focus. */
  made?: TaskId | undefined;
}

/** Whether the dialog for a new task is open, and with what. */
export const useQuickCreateStore = create<QuickCreateState>(() => ({
  request: undefined,
  pageDefaults: {},
}));

const quickCreate = {
  open: (defaults: Defaults = {}): void =>
    useQuickCreateStore.setState(({ pageDefaults }) => ({
      request: { ...pageDefaults, ...defaults },
      made: undefined,
    })),
  close: (): void => useQuickCreateStore.setState({ request: undefined }),
};

/** Opens the dialog for a new task. `defaults` are laid over those of the page. */
export function useQuickCreate(): typeof quickCreate {
  return quickCreate;
}

/** Says what a new task starts with while the calling page is open. */
export function useCreateDefaults(defaults: Defaults): void {
  const publish = useEffectEvent(() => useQuickCreateStore.setState({ pageDefaults: defaults }));
  // Compared by content, so that a caller can pass a literal.
  const content = JSON.stringify(defaults);
  useEffect(() => {
    publish();
    return () => useQuickCreateStore.setState({ pageDefaults: {} });
  }, [content]);
}
