import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { EmptyState } from "@/ui/empty-state.tsx";

/** Stands where a link to a task leads nowhere. */
export function TaskNotFound({ action }: { action: ReactNode }) {
  const t = useTranslations("tasks.panel");
  return (
    <EmptyState
      icon={<SearchX />}
      title={t("missing")}
      description={t("missingHint")}
      action={action}
    />
  );
}
