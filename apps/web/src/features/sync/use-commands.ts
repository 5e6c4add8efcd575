import type { Commands } from "./core/intents.ts";
import { useSync } from "./use-sync.ts";

/** The edits that go through the outbox. The object and its functions never change. */
export function useCommands(): Commands {
  return useSync().commands;
}
