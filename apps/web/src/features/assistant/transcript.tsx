import { assertNever } from "@taskloom/kit";
import { useLayoutEffect, useRef } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { Markdown } from "@/features/markdown/markdown.tsx";
import { Button } from "@/ui/button.tsx";
import { FormError } from "@/ui/form-error.tsx";
import type { Entry } from "./conversation.ts";
import { StepRow } from "./step-row.tsx";
import { useConversation } from "./use-conversation.ts";
import { WriteCard } from "./write-card.tsx";

/** How far from the end a reader may be and still be following it. */
const FOLLOWING_PX = 48;

/** What has been said and done. `onAct` is called when a button in it is about to go. */
export function Transcript({ onAct }: { onAct: () => void }) {
  const t = useTranslations("assistant");
  const ui = useTranslations("ui");
  const { entries, busy, problem, confirm, decline, resume } = useStore(useConversation());
  const log = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);

  useLayoutEffect(() => {
    if (entries.at(-1)?.kind === "question") isFollowing.current = true;
    if (isFollowing.current) log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [entries, busy, problem]);

  function act(action: () => Promise<void>) {
    onAct();
    void action();
  }

  function show(entry: Entry) {
    switch (entry.kind) {
      case "question":
        return (
          <p className="relative ml-auto w-fit max-w-[88%] rounded-lg bg-selected px-3 py-1.5 wrap-anywhere whitespace-pre-wrap">
            <span className="sr-only">{t("you")} </span>
            {entry.text}
          </p>
        );
      case "answer":
        return <Markdown source={entry.text} />;
      case "step":
        return <StepRow step={entry} />;
      case "write":
        return (
          <WriteCard
            write={entry}
            onConfirm={() => act(() => confirm(entry.id))}
            onDecline={() => act(() => decline(entry.id))}
          />
        );
      default:
        return assertNever(entry);
    }
  }

  const isPause = problem === "stopped" || problem === "steps";
  const reason = typeof problem === "string" ? t(`problems.${problem}`) : problem?.message;
  return (
    <div
      ref={log}
      role="log"
      aria-label={t("conversation")}
      aria-busy={busy}
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isFollowing.current = scrollHeight - scrollTop - clientHeight < FOLLOWING_PX;
      }}
      className="flex min-h-0 flex-1 flex-col gap-3 overflow-y-auto p-4 -outline-offset-2"
    >
      {/* Entries are only ever added at the end, so a position is an identity. */}
      {entries.map((entry, index) => (
        <div key={index}>{show(entry)}</div>
      ))}
      {busy && entries.at(-1)?.kind !== "answer" && (
        <p className="text-xs/5 text-muted">{t("thinking")}</p>
      )}
      {reason !== undefined && (
        <div className="flex flex-col items-start gap-2">
          {isPause ? <p className="text-muted">{reason}</p> : <FormError message={reason} />}
          <Button size="sm" onClick={() => act(resume)}>
            {problem === "steps" ? t("continue") : ui("retry")}
          </Button>
        </div>
      )}
    </div>
  );
}
