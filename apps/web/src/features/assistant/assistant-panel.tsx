import { RotateCcw, Sparkles, X } from "lucide-react";
import { type KeyboardEvent, useEffect, useRef } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { usePanelFocus } from "@/features/tasks/panel/use-panel-focus.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { isComposing, matchesShortcut } from "@/ui/shortcut.ts";
import { Composer } from "./composer.tsx";
import { Transcript } from "./transcript.tsx";
import { useConversation } from "./use-conversation.ts";

const EXAMPLES = ["mine", "late"] as const;

/** The conversation: beside the page on a wide screen, and over it on a narrow one. */
export function AssistantPanel({ onClose }: { onClose: () => void }) {
  const t = useTranslations("assistant");
  const canWrite = useCan("task.write");
  const { entries, busy, send, stop, clear } = useStore(useConversation());
  const panel = useRef<HTMLDivElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  const covers = usePanelFocus(panel, "assistant");
  const focusBox = () => box.current?.focus();
  useEffect(focusBox, []);

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent)) return;
    if (event.key === "Escape" && busy) stop();
    else if (event.key === "Escape" || matchesShortcut(event, "mod+j")) onClose();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={panel}
      role="dialog"
      aria-modal={covers}
      aria-label={t("title")}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      className="flex shrink-0 flex-col bg-surface outline-none max-lg:fixed max-lg:inset-0 max-lg:z-30 lg:w-[clamp(21rem,30%,28rem)] lg:border-l"
    >
      <div className="flex h-11 shrink-0 items-center gap-1 border-b pr-3 pl-4">
        <Sparkles className="mr-1 text-muted" />
        <h2 className="mr-auto font-medium">{t("title")}</h2>
        {entries.length > 0 && (
          <IconButton
            label={t("clear")}
            onClick={() => {
              clear();
              focusBox();
            }}
          >
            <RotateCcw />
          </IconButton>
        )}
        <IconButton label={t("close")} shortcut="Escape" onClick={onClose}>
          <X />
        </IconButton>
      </div>
      {entries.length > 0 ? (
        <Transcript onAct={focusBox} />
      ) : (
        <EmptyState
          icon={<Sparkles />}
          title={t("start")}
          description={t(canWrite ? "startHint" : "startHintReader")}
          action={EXAMPLES.map((example) => (
            <Button
              key={example}
              size="sm"
              onClick={() => {
                void send(t(`examples.${example}`));
                focusBox();
              }}
            >
              {t(`examples.${example}`)}
            </Button>
          ))}
        />
      )}
      <Composer ref={box} />
    </div>
  );
}
