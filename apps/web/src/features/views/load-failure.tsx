import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { Button } from "@/ui/button.tsx";

/** Ends a group or column whose next page did not load. What did load stays above it. */
export function LoadFailure({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  const t = useTranslations();
  return (
    <div role="alert" className="flex h-9 items-center gap-2 px-4 text-muted">
      <span title={failureOf(error).message} className="truncate">
        {t("views.loadFailed")}
      </span>
      <Button size="sm" onClick={() => onRetry()}>
        {t("ui.retry")}
      </Button>
    </div>
  );
}
