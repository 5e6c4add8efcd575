import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { SsoButton } from "./sso-button.tsx";

/** The ways in that the reader's account has. `password` is shown only if it has one to change. */
export function SignInSections({ password }: { password: ReactNode }) {
  const t = useTranslations("sso");
  const next = usePathname();
  const { data, isPending } = trpc.sso.methods.useQuery();
  if (isPending) return null;
  if (!data) return password;

  const { provider: name, isConnected, hasPassword } = data;
  return (
    <>
      {hasPassword && password}
      {name !== null && (
        <SettingsSection
          title={t("title")}
          description={t(isConnected ? "connected" : "notConnected", { name })}
        >
          {!hasPassword && <p className="text-muted">{t("noPassword")}</p>}
          {!isConnected && (
            <div className="max-w-sm self-start">
              <SsoButton name={name} action="connect" start={{ next }} />
            </div>
          )}
        </SettingsSection>
      )}
    </>
  );
}
