import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useCan } from "@/features/workspaces/can.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";

/** Stands in for the webhook pages when someone who may not see them follows a link. */
export function AdminsOnly({ children }: { children: ReactNode }) {
  const t = useTranslations("webhooks");
  return useCan("webhook.manage") ? (
    children
  ) : (
    <EmptyState icon={<Lock />} title={t("adminsOnly")} />
  );
}
