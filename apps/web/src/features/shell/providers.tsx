"use client";

import type { ReactNode } from "react";
import { IntlProvider } from "use-intl";
import { useAppliedTheme } from "@/features/preferences/use-applied-theme.ts";
import { catalogue, locale } from "@/i18n/catalogue.ts";
import { Toaster } from "@/ui/toaster.tsx";

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

/** What every page needs, signed in or not. */
export function Providers({ children }: { children: ReactNode }) {
  useAppliedTheme();
  return (
    <IntlProvider locale={locale} messages={catalogue} timeZone={timeZone}>
      <div className="isolate">{children}</div>
      <Toaster />
    </IntlProvider>
  );
}
