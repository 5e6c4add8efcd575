import { translate } from "@/i18n/translate.ts";
import { copyText } from "@/ui/clipboard.ts";
import { toast } from "@/ui/toast.ts";
import { sendCommand, typedText, type Api } from "./core/commands.ts";
import { createOutbox, type Outbox, type Refusal } from "./core/outbox.ts";

const outboxes = new Map<string, Outbox>();

/** What was refused, as a sentence. */
export function describeRefusal({ command }: Refusal): string {
  return translate(`sync.refused.${command.type}`, { task: command.subject });
}

function announce(refusal: Refusal): void {
  const text = typedText(refusal.command);
  const action = { label: translate("sync.copyText"), onClick: () => void copyText(text) };
  toast.error(describeRefusal(refusal), {
    description: refusal.failure.message,
    ...(text !== "" && { action }),
  });
}

function warn(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

function guardUnload(): void {
  const hasUnsent = [...outboxes.values()].some(
    ({ store }) => store.getState().commands.length > 0,
  );
  // Only while needed: a page that listens for this may be kept out of the back/forward cache.
  if (hasUnsent) addEventListener("beforeunload", warn);
  else removeEventListener("beforeunload", warn);
}

/** The outbox of one member in this tab. It outlives their screens, and goes on sending. */
export function outboxOf(member: string, api: Api): Outbox {
  const known = outboxes.get(member);
  if (known) return known;
  const outbox = createOutbox((command, signal) => sendCommand(api, command, signal));
  outbox.on("refused", announce);
  outbox.store.subscribe(guardUnload);
  addEventListener("online", outbox.wake);
  outboxes.set(member, outbox);
  return outbox;
}
