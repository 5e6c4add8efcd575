import { FieldRules } from "@taskloom/shared";
import * as z from "zod";
import { readJson } from "@/features/sync/core/shelf.ts";
import { draftKey, readDraft, writeDraft } from "../draft-store.ts";
import { hasWords, type KeptDraft } from "./task-draft.ts";

const Outline = z.object({
  draft: z.object({
    title: z.string(),
    description: z.string(),
    fields: z.record(z.string(), z.unknown()),
  }),
  defaults: z.object({}),
  asked: z.array(FieldRules),
});
// The form checks the rest, as it does whatever is entered.
const Stored = z.custom<KeptDraft>((value) => Outline.safeParse(value).success);

/** A draft without words is not worth storing, but says which project was last used. */
const wordless = new Map<string, KeptDraft>();

const keyOf = (member: string) => draftKey({ id: member }, { id: "new" }, "task");

/** The new task that `member` last began. */
export function keptDraft(member: string): KeptDraft | undefined {
  return Stored.safeParse(readJson(readDraft(keyOf(member))?.text)).data ?? wordless.get(member);
}

/** Whether `member` has left a new task with something typed in it. */
export function hasKeptWords(member: string): boolean {
  return readDraft(keyOf(member)) !== undefined;
}

/** Keeps a new task for the next time that its dialog opens. */
export function keepDraft(member: string, kept: KeptDraft): void {
  const isWorded = hasWords(kept.draft, kept.defaults);
  if (!isWorded) wordless.set(member, kept);
  writeDraft(keyOf(member), isWorded ? JSON.stringify(kept) : "");
}
