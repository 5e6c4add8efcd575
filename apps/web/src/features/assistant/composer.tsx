import { AssistantQuestion, validate } from "@taskloom/shared";
import { ArrowUp, Square } from "lucide-react";
import { type KeyboardEvent, type Ref, useState } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { useCan } from "@/features/workspaces/can.tsx";
import { Field } from "@/ui/field.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { isComposing, matchesShortcut } from "@/ui/shortcut.ts";
import { Textarea } from "@/ui/textarea.tsx";
import { useConversation } from "./use-conversation.ts";

/** Where a message is typed. Enter sends it, and Shift+Enter starts a line. */
export function Composer({ ref }: { ref: Ref<HTMLTextAreaElement> }) {
  const t = useTranslations("assistant");
  const canWrite = useCan("task.write");
  const conversation = useConversation();
  const { draft, busy, send, stop } = useStore(conversation);
  const [error, setError] = useState<string>();
  const isBlank = draft.trim() === "";

  function submit() {
    if (isBlank || busy) return;
    const question = validate(AssistantQuestion, draft);
    if (question.ok) void send(question.value);
    else setError(question.error.message);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent)) return;
    if (!matchesShortcut(event, "Enter") && !matchesShortcut(event, "mod+Enter")) return;
    event.preventDefault();
    submit();
  }

  return (
    <div className="mx-3 mb-3 flex shrink-0 items-end gap-2 rounded-lg border border-line-strong bg-raised py-2 pr-2 pl-3 shadow-card has-[textarea:focus]:border-accent-fg">
      <div className="min-w-0 flex-1">
        <Field label={t("label")} hideLabel error={error}>
          <Textarea
            bare
            ref={ref}
            value={draft}
            onChange={({ target }) => {
              conversation.setState({ draft: target.value });
              setError(undefined);
            }}
            onKeyDown={onKeyDown}
            placeholder={t(canWrite ? "placeholder" : "placeholderReader")}
            enterKeyHint="send"
            className="max-h-[35dvh] py-1 pointer-coarse:text-[1rem]"
          />
        </Field>
      </div>
      <IconButton
        label={t(busy ? "stop" : "send")}
        shortcut={busy ? "Escape" : "Enter"}
        variant={busy || isBlank ? "secondary" : "primary"}
        onClick={busy ? stop : submit}
      >
        {busy ? <Square className="size-3 fill-current" /> : <ArrowUp />}
      </IconButton>
    </div>
  );
}
