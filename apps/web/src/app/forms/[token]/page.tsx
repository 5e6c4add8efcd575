import type { Metadata } from "next";
import { ApiProvider } from "@/api/api-provider.tsx";
import { IntakeScreen } from "@/features/forms/intake-screen.tsx";
import { SettingsWords } from "@/i18n/settings-words.tsx";

// The address is the secret, so no search engine may list it and no other site is told it.
export const metadata: Metadata = {
  robots: { index: false, follow: false },
  referrer: "same-origin",
};

export default function IntakePage() {
  return (
    <ApiProvider>
      <SettingsWords>
        <IntakeScreen />
      </SettingsWords>
    </ApiProvider>
  );
}
