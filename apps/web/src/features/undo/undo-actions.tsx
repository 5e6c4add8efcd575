import { Redo2, Undo2 } from "lucide-react";
import { useEffect } from "react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { useSync } from "@/features/sync/use-sync.ts";
import { toast } from "@/ui/toast.ts";
import { correctOffer, useUndo, withdrawOffer } from "./use-undo.ts";

/** How many of the tasks that an undo left are named. */
const NAMED = 3;

/** Offers undo and redo on every screen, and tells of the tasks that they had to leave. */
export function useUndoActions(): void {
  const t = useTranslations("undo");
  const { history } = useSync();
  const { go } = useUndo();

  useActions(
    (["undo", "redo"] as const).map((direction) => ({
      id: direction,
      group: "general",
      label: t(direction),
      keys: direction === "undo" ? "mod+z" : "mod+shift+z",
      icon: direction === "undo" ? <Undo2 /> : <Redo2 />,
      permission: "task.write",
      run: () => go(direction),
    })),
  );

  useEffect(() => {
    const stops = [
      history.on("dropped", withdrawOffer),
      history.on("kept", ({ step, opposite, items, kept }) => {
        if (opposite) correctOffer(history, step, opposite, items.length);
        const reasons = kept.slice(0, NAMED).map(({ message }) => message);
        const others = kept.slice(NAMED).map(({ key }) => key);
        if (others.length > 0) reasons.push(t("others", { keys: others.join(", ") }));
        const title =
          items.length === 0
            ? t(`failed.${step.direction}`, { task: step.subject })
            : t("kept", { count: kept.length });
        toast.error(title, { description: reasons.join(" ") });
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [history, t]);
}
