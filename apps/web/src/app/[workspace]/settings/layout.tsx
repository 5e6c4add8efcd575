import type { ReactNode } from "react";
import { SettingsHeader } from "@/features/shell/settings-header.tsx";
import { SettingsWords } from "@/i18n/settings-words.tsx";

export default function SettingsLayout({ children }: { children: ReactNode }) {
  return (
    <>
      <SettingsHeader />
      <SettingsWords>{children}</SettingsWords>
    </>
  );
}
