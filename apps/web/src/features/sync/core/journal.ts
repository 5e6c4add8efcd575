import { compareText, Failure } from "@taskloom/shared";
import * as z from "zod";
import type { Command } from "./commands.ts";
import { readJson, type Shelf } from "./shelf.ts";

/**
 * Raise it when a stored command changes its shape, and go on reading the earlier ones. A tab leaves
 * a version that it does not know to the tabs that do.
 */
const VERSION = 1;

const Envelope = z.object({ id: z.string(), type: z.string(), at: z.string() });

const Entry = z.object({
  /** Counted rather than timed, because a clock can be set back. */
  place: z.int(),
  // Only this app writes it, and the server checks what it says.
  command: z.custom<Command>((value) => Envelope.safeParse(value).success),
  failure: Failure.optional(),
});
const Stored = Entry.extend({ version: z.literal(VERSION) });

/** A command that is waiting or, with a `failure`, was refused. */
type Entry = z.infer<typeof Entry>;

/** The entries of one outbox, shared by the tabs of a browser and outliving them. */
export interface Journal {
  /** In order. An entry is the same object for as long as it is unchanged. */
  read: () => Entry[];
  write: (entry: Entry) => void;
  remove: (id: string) => void;
  /** Whether some entry is only in this tab's memory, as the storage would not take it. */
  isAtRisk: () => boolean;
}

/** Each entry has a key of its own, so tabs that write at once need no lock and lose nothing. */
export function createJournal(shelf: Shelf, prefix: string): Journal {
  let parsed = new Map<string, { text: string; entry: Entry | undefined }>();
  const unstored = new Map<string, Entry>();

  // It stops at the first that does not fit, or another tab would send a later one before it.
  function store(): void {
    for (const [id, entry] of unstored) {
      const text = JSON.stringify({ version: VERSION, ...entry });
      if (!shelf.put(prefix + id, text)) return;
      parsed.set(id, { text, entry });
      unstored.delete(id);
    }
  }

  return {
    read() {
      const before = parsed;
      parsed = new Map();
      const entries = [...unstored.values()];
      for (const [id, text] of shelf.list(prefix)) {
        const known = before.get(id);
        const entry = known?.text === text ? known.entry : Stored.safeParse(readJson(text)).data;
        parsed.set(id, { text, entry });
        if (entry && !unstored.has(id)) entries.push(entry);
      }
      return entries.sort((a, b) => a.place - b.place || compareText(a.command.id, b.command.id));
    },
    write(entry) {
      unstored.set(entry.command.id, entry);
      store();
    },
    remove(id) {
      unstored.delete(id);
      shelf.remove(prefix + id);
      store();
    },
    isAtRisk: () => unstored.size > 0,
  };
}
