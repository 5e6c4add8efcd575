"use client";

import { useTranslations } from "use-intl";
import { ErrorState } from "@/ui/error-state.tsx";
import { StandalonePage } from "@/ui/standalone-page.tsx";

export default function ErrorPage({ error }: { error: Error }) {
  const t = useTranslations("ui");
  return (
    <StandalonePage title={t("errorTitle")}>
      <ErrorState error={error} onRetry={() => location.reload()} />
    </StandalonePage>
  );
}
