import type { ReactNode } from "react";
import { SettingsHeader } from "@/features/shell/settings-header.tsx";

export default function SettingsLayout({ children }: { children: ReactNode }) {
  return (
    <>
      <SettingsHeader />
      {children}
    </>
  );
}
