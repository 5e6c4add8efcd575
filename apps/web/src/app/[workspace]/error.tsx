"use client";

import { useTranslations } from "use-intl";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";

export default function WorkspaceErrorPage({ error, reset }: { error: Error; reset: () => void }) {
  const t = useTranslations("ui");
  return (
    <>
      <PageHeader title={t("errorTitle")} />
      <ErrorState error={error} onRetry={reset} />
    </>
  );
}
