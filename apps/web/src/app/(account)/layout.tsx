import type { ReactNode } from "react";
import { ApiProvider } from "@/api/api-provider.tsx";
import { SettingsWords } from "@/i18n/settings-words.tsx";

export default function AccountLayout({ children }: { children: ReactNode }) {
  return (
    <ApiProvider>
      <SettingsWords>{children}</SettingsWords>
    </ApiProvider>
  );
}
