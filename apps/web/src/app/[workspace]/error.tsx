"use client";

import { useTranslations } from "use-intl";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";

export default function WorkspaceErrorPage({ error, reset }: { error: Error; reset: () => void }) {
  const t = useTranslations("ui");
  // After an upgrade, only a new page can ask for files that the server has.
  const retry = error.name === "ChunkLoadError" ? () => location.reload() : reset;
  return (
    <>
      <PageHeader title={t("errorTitle")} />
      <ErrorState error={error} onRetry={retry} />
    </>
  );
}
