import type { ReactNode } from "react";
import { ApiProvider } from "@/api/api-provider.tsx";

export default function AccountLayout({ children }: { children: ReactNode }) {
  return <ApiProvider>{children}</ApiProvider>;
}
