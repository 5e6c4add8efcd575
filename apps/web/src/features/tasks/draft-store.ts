import { omit } from "@taskloom/kit";
import * as z from "zod";
import { create } from "zustand";
import { onShelfChange, prefixOf, reportRisk, shelf } from "../sync/browser-shelf.ts";
import { createShelf, readJson } from "../sync/core/shelf.ts";

const PREFIX = prefixOf("draft");
const VERSION = 2;

const Draft = z.object({
  text: z.string(),
  /** The saved text when typing began, by which a change from someone else is noticed. */
  base: z.string(),
});
type Draft = z.infer<typeof Draft>;

const Stored = Draft.extend({ version: z.literal(VERSION) });
/** Version 1 was one item in the tab's `sessionStorage`. */
const First = z.object({ state: z.object({ drafts: z.record(z.string(), Draft) }) });

/** Text that was typed and not yet sent. It outlives its field and its tab, and all tabs share it. */
export const useDrafts = create<{ drafts: Record<string, Draft> }>(() => ({ drafts: {} }));

function show(key: string, draft: Draft | undefined): void {
  useDrafts.setState(({ drafts }) => ({
    drafts: draft ? { ...drafts, [key]: draft } : omit(drafts, [key]),
  }));
}

function load(key: string): void {
  show(key, Stored.safeParse(readJson(shelf.get(PREFIX + key))).data);
}

function store(key: string, draft: Draft): boolean {
  const isStored = shelf.put(PREFIX + key, JSON.stringify({ version: VERSION, ...draft }));
  reportRisk(key, !isStored);
  show(key, draft);
  return isStored;
}

if (typeof window !== "undefined") {
  for (const key of shelf.list(PREFIX).keys()) load(key);
  onShelfChange(PREFIX, load);
  const ofTab = createShelf(() => sessionStorage);
  const earlier = First.safeParse(readJson(ofTab.get("taskloom.drafts"))).data?.state.drafts ?? {};
  const moved = Object.entries(earlier).map(([key, draft]) => store(key, draft));
  if (!moved.includes(false)) ofTab.remove("taskloom.drafts");
}

/** Names a draft by its author too, since someone else may sign in at the same browser. */
export function draftKey(author: { id: string }, task: { id: string }, field: string): string {
  return `${author.id}/${task.id}/${field}`;
}

/** The keys of a member's drafts. */
export function draftsOf(member: string): string[] {
  return Object.keys(useDrafts.getState().drafts).filter((key) => key.startsWith(`${member}/`));
}

/** The draft under `key` at this moment. */
export function readDraft(key: string): Draft | undefined {
  return useDrafts.getState().drafts[key];
}

/** Keeps `text` under `key`. Text that is back to what is `saved` is no draft. */
export function writeDraft(key: string, text: string, saved = ""): void {
  if (text === saved) dropDraft(key);
  else store(key, { text, base: readDraft(key)?.base ?? saved });
}

/** Forgets the draft under `key`. */
export function dropDraft(key: string): void {
  shelf.remove(PREFIX + key);
  reportRisk(key, false);
  show(key, undefined);
}
