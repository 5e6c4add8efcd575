import { TriangleAlert } from "lucide-react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { Button } from "./button.tsx";
import { EmptyState } from "./empty-state.tsx";

/** Stands in for something that failed to load: why, and a way to try again. */
export function ErrorState({
  error,
  title,
  onRetry,
}: {
  error: unknown;
  title?: string;
  onRetry: () => unknown;
}) {
  const t = useTranslations("ui");
  return (
    <div role="alert" className="m-auto">
      <EmptyState
        icon={<TriangleAlert />}
        title={title ?? t("errorTitle")}
        description={failureOf(error).message}
        action={<Button onClick={() => void onRetry()}>{t("retry")}</Button>}
      />
    </div>
  );
}
