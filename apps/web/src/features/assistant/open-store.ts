import { create } from "zustand";

/** Whether the assistant's panel is open. */
export const useAssistantOpen = create<{ open: boolean }>(() => ({ open: false }));
