"use client";

import { Compass } from "lucide-react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { StandalonePage } from "@/ui/standalone-page.tsx";

export default function NotFound() {
  const t = useTranslations("shell");
  return (
    <StandalonePage title={t("notFound.title")}>
      <EmptyState
        icon={<Compass />}
        title={t("notFound.title")}
        description={t("notFound.description")}
        action={<Button href="/">{t("home")}</Button>}
      />
    </StandalonePage>
  );
}
