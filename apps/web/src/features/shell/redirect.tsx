import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { useTranslations } from "use-intl";
import { StandalonePage } from "@/ui/standalone-page.tsx";

/** Replaces this page with another, for a decision that only the browser can make. */
export function Redirect({ to }: { to: string }) {
  const t = useTranslations("ui");
  const router = useRouter();
  useEffect(() => router.replace(to), [router, to]);
  return <StandalonePage title={t("loading")} />;
}
