import { attempt, omit } from "@taskloom/kit";
import * as z from "zod";
import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";

const Draft = z.object({
  text: z.string(),
  /** The saved text when typing began, by which a change from someone else is noticed. */
  base: z.string(),
});
type Draft = z.infer<typeof Draft>;

const Stored = z.object({ drafts: z.record(z.string(), Draft) }).catch({ drafts: {} });

/** Text that was typed and not yet sent. It outlives its field, and a reload of the tab. */
export const useDrafts = create<z.infer<typeof Stored>>()(
  persist(() => ({ drafts: {} }), {
    name: "taskloom.drafts",
    version: 1,
    storage: createJSONStorage(() => ({
      getItem: (name) => sessionStorage.getItem(name),
      removeItem: (name) => sessionStorage.removeItem(name),
      // Storage that is full must not stop the typing.
      setItem: (name, value) => void attempt(() => sessionStorage.setItem(name, value)),
    })),
    merge: (stored) => Stored.parse(stored),
  }),
);

/** Names a draft by its author too, since someone else may sign in at the same tab. */
export function draftKey(author: { id: string }, task: { id: string }, field: string): string {
  return `${author.id}/${task.id}/${field}`;
}

/** The draft under `key` at this moment. */
export function readDraft(key: string): Draft | undefined {
  return useDrafts.getState().drafts[key];
}

/** Keeps `text` under `key`. Text that is back to what is `saved` is no draft. */
export function writeDraft(key: string, text: string, saved = ""): void {
  if (text === saved) {
    dropDraft(key);
    return;
  }
  const base = readDraft(key)?.base ?? saved;
  useDrafts.setState(({ drafts }) => ({ drafts: { ...drafts, [key]: { text, base } } }));
}

/** Forgets the draft under `key`. */
export function dropDraft(key: string): void {
  useDrafts.setState(({ drafts }) => ({ drafts: omit(drafts, [key]) }));
}
