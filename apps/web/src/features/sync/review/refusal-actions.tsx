import { newId } from "@taskloom/shared";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { copyText } from "@/ui/clipboard.ts";
import { DialogActions } from "@/ui/dialog.tsx";
import { typedText, type Command } from "../core/commands.ts";
import type { Refusal } from "../core/outbox.ts";
import type { ShownTask } from "../shown-task.ts";
import { useSync } from "../use-sync.ts";

interface RefusalActionsProps {
  refusal: Refusal;
  task: ShownTask | undefined;
  /** The command as it now stands, or none while it cannot be sent. */
  mended: Command | undefined;
  sendLabel: string;
  children?: ReactNode;
}

/** The ways out of a refusal: discard it, copy its text, or send it as a new command. */
export function RefusalActions({ refusal, task, mended, ...props }: RefusalActionsProps) {
  const t = useTranslations("sync");
  const { outbox, commands } = useSync();
  const text = typedText(refusal.command);
  const trashed = task?.trashedAt && text !== "" ? task : undefined;

  function send(command: Command) {
    if (trashed) commands.restoreTask(trashed);
    outbox.add({ ...command, id: newId(), at: new Date().toISOString() });
    outbox.dismiss(refusal);
  }

  return (
    <DialogActions>
      <Button variant="ghost" className="mr-auto" onClick={() => outbox.dismiss(refusal)}>
        {t("discard")}
      </Button>
      {text !== "" && <Button onClick={() => void copyText(text)}>{t("copyText")}</Button>}
      {props.children}
      <Button variant="primary" disabled={!mended} onClick={() => mended && send(mended)}>
        {trashed ? t("restoreAndSend") : props.sendLabel}
      </Button>
    </DialogActions>
  );
}
