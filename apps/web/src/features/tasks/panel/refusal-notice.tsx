import { CircleAlert } from "lucide-react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { reviewRefusal } from "@/features/sync/review-store.ts";
import { useSync } from "@/features/sync/use-sync.ts";
import { Button } from "@/ui/button.tsx";

/** Says where one's own text went, when the description on show is someone else's. */
export function RefusalNotice({ task }: { task: { id: string } }) {
  const t = useTranslations("sync");
  const refusal = useStore(useSync().outbox.store, ({ refusals }) =>
    refusals.find(
      ({ command }) =>
        command.type === "update" && command.task === task.id && "description" in command.patch,
    ),
  );
  if (!refusal) return null;
  return (
    <p className="mb-4 flex items-center gap-2 rounded-md border bg-subtle py-1 pr-1 pl-2.5 text-sm">
      <CircleAlert className="text-danger-fg" />
      <span className="flex-1">{t("overlap.notice")}</span>
      <Button size="sm" onClick={() => reviewRefusal(refusal.command.id)}>
        {t("review")}
      </Button>
    </p>
  );
}
