import { CircleAlert, CloudOff, CloudUpload, HardDrive } from "lucide-react";
import { useEffect, useState, useSyncExternalStore } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { lazyModule } from "@/ui/lazy-module.ts";
import { useStorageTrouble } from "./browser-shelf.ts";
import { reviewRefusal, useReviewed } from "./review-store.ts";
import { describeRefusal } from "./tab-outbox.ts";
import { useSync } from "./use-sync.ts";

const useReview = lazyModule(() => import("./review/refusal-dialog.tsx"));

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

function onNetworkChange(listener: () => void): () => void {
  const types = ["online", "offline"];
  for (const type of types) addEventListener(type, listener);
  return () => types.forEach((type) => removeEventListener(type, listener));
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
  const hasNetwork = useSyncExternalStore(onNetworkChange, () => navigator.onLine);
  const trouble = useStorageTrouble(({ atRisk, cannotKeepSeen }) =>
    atRisk.length > 0 ? "edits" : cannotKeepSeen ? "seen" : undefined,
  );
  const reviewedId = useReviewed(({ id }) => id);
  const reviewed = refusals.find(({ command }) => command.id === reviewedId);
  const review = useReview(reviewed !== undefined);

  return (
    <div role="status" aria-label={t("connection")} className="text-xs text-muted">
      {(isAway || (isWaiting && !hasNetwork)) && (
        <p className="flex h-7 items-center gap-2 px-2">
          <CloudOff className="text-orange" />
          {t(hasNetwork ? "reconnecting" : "offline")}
        </p>
      )}
      {isWaiting && (
        <p className="flex h-7 items-center gap-2 px-2">
          <CloudUpload className="text-faint" />
          {t("unsent", { count })}
        </p>
      )}
      {trouble && (
        <p className="flex gap-2 px-2 py-1.5">
          <HardDrive className={trouble === "edits" ? "text-danger-fg" : "text-orange"} />
          {t(`storage.${trouble}`)}
        </p>
      )}
      <div className="max-h-40 overflow-y-auto">
        {refusals.map((refusal) => (
          <button
            key={refusal.command.id}
            type="button"
            aria-haspopup="dialog"
            onClick={() => reviewRefusal(refusal.command.id)}
            className="flex w-full gap-2 rounded-md px-2 py-1.5 text-left -outline-offset-2 hover:bg-hover hover:text-fg"
          >
            <CircleAlert className="text-danger-fg" />
            <span className="line-clamp-2 flex-1 wrap-anywhere">{describeRefusal(refusal)}</span>
          </button>
        ))}
      </div>
      {review && reviewed && <review.RefusalDialog key={reviewedId} refusal={reviewed} />}
    </div>
  );
}
