"use client";

import { type ReactNode, useEffect, useMemo } from "react";
import { IntlProvider } from "use-intl";
import { callGate } from "@/api/call-gate.ts";
import { SignOutWarning } from "@/features/accounts/sign-out-warning.tsx";
import { useAppliedLanguage } from "@/features/preferences/use-applied-language.ts";
import { useAppliedTheme } from "@/features/preferences/use-applied-theme.ts";
import { type Language, messagesOf } from "@/i18n/language.ts";
import { regionFor, sentenceTag } from "@/i18n/region.ts";
import { RegionContext } from "@/i18n/use-region.ts";
import { guardComposition } from "@/ui/shortcut.ts";
import { Toaster } from "@/ui/toaster.tsx";

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

// Back may bring this page out of the browser's cache, with its data and no way to call.
callGate.ended.addEventListener("abort", () =>
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload()),
);

interface ProvidersProps {
  /** The language that the server rendered the page in. */
  served: Language;
  /** The browser's `Accept-Language`. The server has no other clue, and both sides must agree. */
  accepted: string;
  children: ReactNode;
}

/** What every page needs, signed in or not. */
export function Providers({ served, accepted, children }: ProvidersProps) {
  useAppliedTheme();
  useEffect(() => guardComposition(), []);
  const language = useAppliedLanguage(served, accepted);
  const region = useMemo(() => regionFor(language.locale, accepted), [language.locale, accepted]);

  return (
    <IntlProvider
      locale={sentenceTag(language.locale, region)}
      messages={messagesOf(language)}
      timeZone={timeZone}
    >
      <RegionContext value={region}>
        <div className="isolate">{children}</div>
        <SignOutWarning />
        <Toaster />
      </RegionContext>
    </IntlProvider>
  );
}
