import { ApiProvider } from "@/api/api-provider.tsx";
import { ReferenceScreen } from "@/features/reference/reference-screen.tsx";

export default function ReferencePage() {
  return (
    <ApiProvider>
      <ReferenceScreen />
    </ApiProvider>
  );
}
