import { debounce } from "@taskloom/kit";
import { translate } from "@/i18n/translate.ts";
import { toast } from "@/ui/toast.ts";
import { onShelfChange, prefixOf, reportRisk, shelf } from "./browser-shelf.ts";
import { sendCommand, type Api, type Command } from "./core/commands.ts";
import { createJournal } from "./core/journal.ts";
import { createOutbox, type Outbox, type Refusal } from "./core/outbox.ts";
import { reviewRefusal } from "./review-store.ts";

/** Most commands are confirmed within this, so the other tabs never send them. */
const HEAD_START_MS = 500;

/** The longest that a new command waits for the frame that shows it. A hidden tab has no frames. */
const FRAME_WAIT_MS = 50;

const outboxes = new Map<string, Outbox>();

/** What was refused, as a sentence. */
export function describeRefusal({ command }: Refusal): string {
  return translate(`sync.refused.${command.type}`, { task: command.subject });
}

function announce(refusal: Refusal, { store }: Outbox): void {
  const { id } = refusal.command;
  const isKept = store.getState().refusals.includes(refusal);
  const action = { label: translate("sync.review"), onClick: () => reviewRefusal(id) };
  toast.error(describeRefusal(refusal), {
    description: refusal.failure.message,
    ...(isKept && { action }),
  });
}

/** Resolves after the next frame. An edit is stored by then, and sending it should not delay its paint. */
function shown(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, FRAME_WAIT_MS);
  });
}

/** The outbox of one member in this tab. It outlives their screens, and goes on sending. */
export function outboxOf(member: string, api: Api): Outbox {
  const known = outboxes.get(member);
  if (known) return known;
  const prefix = prefixOf("outbox", member);
  const journal = createJournal(shelf, prefix);
  const outbox = createOutbox(async (command, signal) => {
    if (Date.now() - Date.parse(command.at) < FRAME_WAIT_MS) await shown();
    return sendCommand(api, member, command, signal);
  }, journal);
  // Later, since a form may take its text back, and then there is nothing left to review.
  outbox.on("refused", (refusal) => queueMicrotask(() => announce(refusal, outbox)));
  outbox.store.subscribe(() => reportRisk(prefix, journal.isAtRisk()));
  onShelfChange(prefix, debounce(outbox.refresh, HEAD_START_MS));
  addEventListener("online", outbox.wake);
  outboxes.set(member, outbox);
  return outbox;
}

/** What this tab holds for `member` and has not had confirmed, whether or not it could be stored. */
export function unsentOf(member: string): Command[] {
  const state = outboxes.get(member)?.store.getState();
  const entries = state?.refusals ?? createJournal(shelf, prefixOf("outbox", member)).read();
  return [...entries.map(({ command }) => command), ...(state?.commands ?? [])];
}
