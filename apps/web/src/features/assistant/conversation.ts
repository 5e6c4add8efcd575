import { attemptAsync, omit } from "@taskloom/kit";
import {
  type AssistantEntry,
  type AssistantEvent,
  type AssistantProblem,
  type ConfirmedWrite,
  type ConfirmWrite,
  recentEntries,
  type WritePreview,
} from "@taskloom/shared";
import { createStore, type StoreApi } from "zustand";
import { failureOf } from "../../api/failure.ts";

/** A proposed write, and what the person has made of it. */
export type Write = Extract<AssistantEntry, { kind: "write" }> &
  Pick<ConfirmWrite, "tool"> & {
    preview: WritePreview;
    /** Set once it is confirmed. It may then have been saved, so it can no longer be discarded. */
    delivery?: "sending" | "unanswered";
    key?: string | undefined;
    error?: string | undefined;
  };

export type Entry = Exclude<AssistantEntry, { kind: "write" }> | Write;

/** How a conversation reaches the server. */
export interface Line {
  ask: (entries: AssistantEntry[], signal: AbortSignal) => Promise<AsyncIterable<AssistantEvent>>;
  confirm: (write: ConfirmWrite) => Promise<ConfirmedWrite>;
}

export interface Conversation {
  entries: Entry[];
  /** What is typed and not yet sent. */
  draft: string;
  busy: boolean;
  /** Why the last answer is not whole: a known reason, or the server's own words. */
  problem: AssistantProblem | "stopped" | { message: string } | undefined;
  send: (text: string) => Promise<void>;
  /** Asks again from where the last answer ended. */
  resume: () => Promise<void>;
  stop: () => void;
  clear: () => void;
  confirm: (id: string) => Promise<void>;
  decline: (id: string) => Promise<void>;
}

const isUndecided = (entry: Entry): entry is Write =>
  entry.kind === "write" && entry.state === "waiting";

function withEvent(entries: Entry[], event: Exclude<AssistantEvent, { kind: "problem" }>): Entry[] {
  if (event.kind === "step") return [...entries, event];
  if (event.kind === "proposal")
    return [...entries, { ...event, kind: "write", state: "waiting", result: "" }];
  const last = entries.at(-1);
  return last?.kind === "answer"
    ? entries.with(-1, { kind: "answer", text: last.text + event.text })
    : [...entries, { kind: "answer", text: event.text }];
}

/** One conversation with the assistant. It lives in this tab, and the server keeps none of it. */
export function createConversation(line: Line): StoreApi<Conversation> {
  let running: AbortController | undefined;

  return createStore<Conversation>((set, get) => {
    async function answer(): Promise<void> {
      running?.abort();
      running = new AbortController();
      const { signal } = running;
      set({ busy: true, problem: undefined });
      const told = get().entries.map((entry) =>
        entry.kind === "write" ? omit(entry, ["preview"]) : entry,
      );
      const heard = await attemptAsync(async () => {
        for await (const event of await line.ask(recentEntries(told), signal)) {
          if (signal.aborted) return;
          if (event.kind === "problem") set({ problem: event.problem });
          else set({ entries: withEvent(get().entries, event) });
        }
      });
      if (signal.aborted) return;
      set(heard.ok ? { busy: false } : { busy: false, problem: failureOf(heard.error) });
    }

    function change(id: string, changes: Partial<Write>): void {
      const changed = (entry: Entry) =>
        entry.kind === "write" && entry.id === id ? { ...entry, ...changes } : entry;
      set({ entries: get().entries.map(changed) });
    }

    /** Once the last proposals are all decided, the model hears how they went, unless none was wanted. */
    async function goOn(id: string): Promise<void> {
      const { entries, busy } = get();
      const latest = entries.slice(entries.findLastIndex((entry) => !("tool" in entry)) + 1);
      const writes = latest.filter((entry) => entry.kind === "write");
      if (busy || !writes.some((write) => write.id === id) || writes.some(isUndecided)) return;
      const isSaved = (write: Write) => write.state !== "declined";
      if (writes.some(isSaved)) await answer();
    }

    const undecided = (id: string) =>
      get()
        .entries.filter(isUndecided)
        .find((w) => w.id === id);

    return {
      entries: [],
      draft: "",
      busy: false,
      problem: undefined,

      send(text) {
        // A new message answers what was proposed: "make it urgent" must not leave two drafts.
        for (const { id, delivery } of get().entries.filter(isUndecided))
          if (delivery === undefined) change(id, { state: "declined" });
        set({ entries: [...get().entries, { kind: "question", text }], draft: "" });
        return answer();
      },

      resume() {
        const { entries } = get();
        if (entries.at(-1)?.kind === "answer") set({ entries: entries.slice(0, -1) });
        return answer();
      },

      stop() {
        running?.abort();
        if (get().busy) set({ busy: false, problem: "stopped" });
      },

      clear() {
        running?.abort();
        set({ entries: [], busy: false, problem: undefined });
      },

      async confirm(id) {
        const write = undecided(id);
        if (!write || write.delivery === "sending") return;
        change(id, { delivery: "sending", error: undefined });
        const sent = await attemptAsync(() =>
          line.confirm({ id, tool: write.tool, input: write.input }),
        );
        if (sent.ok) change(id, { state: "done", ...sent.value });
        else {
          const { code, message } = failureOf(sent.error);
          const mayHaveArrived = code === "unavailable" || code === "internal";
          if (mayHaveArrived) change(id, { delivery: "unanswered", error: message });
          else change(id, { state: "failed", error: message, result: `It failed: ${message}` });
        }
        await goOn(id);
      },

      async decline(id) {
        const write = undecided(id);
        if (!write || write.delivery !== undefined) return;
        change(id, { state: "declined" });
        await goOn(id);
      },
    };
  });
}
