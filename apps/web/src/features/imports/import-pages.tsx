"use client";

import { Lock } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { IntlProvider, useLocale, useMessages } from "use-intl";
import { useCan } from "@/features/workspaces/can.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { SettingsBody } from "@/ui/settings-section.tsx";
import { messages as en } from "./messages.ts";
import { messages as zh } from "./messages.zh.ts";

/** Frames the pages of imports. It brings their words along, which no other page has to load. */
export function ImportPages({ children }: { children: ReactNode }) {
  const locale = useLocale();
  const common = useMessages();
  // The types come from the English text, whose keys and arguments a translation shares.
  const imports = locale.startsWith("zh") ? (zh as typeof en) : en;
  const messages = useMemo(() => ({ ...common, imports }), [common, imports]);
  if (!useCan("import.run")) return <EmptyState icon={<Lock />} title={imports.adminsOnly} />;
  return (
    <IntlProvider locale={locale} messages={messages}>
      <SettingsBody>{children}</SettingsBody>
    </IntlProvider>
  );
}
