"use client";

import { type ReactNode, useMemo } from "react";
import { IntlProvider, useLocale, useMessages } from "use-intl";
import { catalogue } from "./settings-catalogue.ts";

/** Adds the English words that a board does not load. Any other language comes whole, and has its own. */
export function SettingsWords({ children }: { children: ReactNode }) {
  const locale = useLocale();
  const loaded = useMessages();
  const messages = useMemo(() => ({ ...catalogue, ...loaded }), [loaded]);
  return (
    <IntlProvider locale={locale} messages={messages}>
      {children}
    </IntlProvider>
  );
}
