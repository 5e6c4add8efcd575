import { CircleAlert, CloudOff, CloudUpload, Copy, X } from "lucide-react";
import { useEffect, useState, useSyncExternalStore } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { copyText } from "@/ui/clipboard.ts";
import { IconButton } from "@/ui/icon-button.tsx";
import { typedText } from "./core/commands.ts";
import { describeRefusal } from "./tab-outbox.ts";
import { useSync } from "./use-sync.ts";

/** A drop or a wait shorter than this is not worth a word. */
const PATIENCE_MS = 1_500;

function useLasting(condition: boolean): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(() => setHasLasted(true), PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      setHasLasted(false);
    };
  }, [condition]);
  return condition && hasLasted;
}

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener("visibilitychange", listener);
  return () => document.removeEventListener("visibilitychange", listener);
}

/** Silent while all is well. Otherwise it tells of a lost connection, and of edits not saved. */
export function ConnectionStatus() {
  const t = useTranslations("sync");
  const { connection, outbox } = useSync();
  const count = useStore(outbox.store, ({ commands }) => commands.length);
  const refusals = useStore(outbox.store, (state) => state.refusals);
  const isLive = useStore(connection, ({ live }) => live);
  // A hidden tab may have let go of its stream on purpose, so the wait counts from when it is shown.
  const isShown = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  const isAway = useLasting(isShown && !isLive);
  const isWaiting = useLasting(count > 0);

  return (
    <div role="status" aria-label={t("connection")} className="text-xs text-muted">
      {isAway && (
        <p className="flex h-7 items-center gap-2 px-2">
          <CloudOff className="text-orange" />
          {t("reconnecting")}
        </p>
      )}
      {isWaiting && (
        <p className="flex h-7 items-center gap-2 px-2">
          <CloudUpload className="text-faint" />
          {t("unsent", { count })}
        </p>
      )}
      <div className="max-h-40 overflow-y-auto">
        {refusals.map((refusal) => (
          <div key={refusal.command.id} className="flex items-center py-1 pl-2">
            <CircleAlert className="mr-2 text-danger-fg" />
            <p title={refusal.failure.message} className="line-clamp-2 flex-1 wrap-anywhere">
              {describeRefusal(refusal)}
            </p>
            <IconButton
              label={t("copyText")}
              onClick={() => void copyText(typedText(refusal.command))}
            >
              <Copy />
            </IconButton>
            <IconButton label={t("discard")} onClick={() => outbox.dismiss(refusal)}>
              <X />
            </IconButton>
          </div>
        ))}
      </div>
    </div>
  );
}
