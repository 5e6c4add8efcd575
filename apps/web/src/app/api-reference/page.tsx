import { ApiProvider } from "@/api/api-provider.tsx";
import { ReferenceScreen } from "@/features/reference/reference-screen.tsx";
import { SettingsWords } from "@/i18n/settings-words.tsx";

export default function ReferencePage() {
  return (
    <ApiProvider>
      <SettingsWords>
        <ReferenceScreen />
      </SettingsWords>
    </ApiProvider>
  );
}
