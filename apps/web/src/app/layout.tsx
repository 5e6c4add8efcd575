import { Locale, negotiateLocale } from "@taskloom/shared";
import type { Metadata } from "next";
import { cookies, headers } from "next/headers";
import type { ReactNode } from "react";
import { LANGUAGE_COOKIE } from "@/features/preferences/language-cookie.ts";
import { themeScript } from "@/features/preferences/theme.ts";
import { Providers } from "@/features/shell/providers.tsx";
import { loadLanguage } from "@/i18n/language.ts";
import { LANGUAGE_TAGS } from "@/i18n/region.ts";
import "./globals.css";

export const metadata: Metadata = { applicationName: "Taskloom", robots: { index: false } };

export default async function RootLayout({ children }: { children: ReactNode }) {
  const request = await headers();
  const nonce = request.get("x-nonce") ?? undefined;
  const accepted = request.get("accept-language") ?? "";
  const chosen = Locale.safeParse((await cookies()).get(LANGUAGE_COOKIE)?.value).data;
  // The text comes with the page, so its first paint is already in the reader's language.
  const language = await loadLanguage(chosen ?? negotiateLocale(accepted));

  return (
    // The script sets `data-theme`, and browsers blank the nonce, before React hydrates.
    <html lang={LANGUAGE_TAGS[language.locale]} suppressHydrationWarning>
      <head>
        <script
          nonce={nonce}
          suppressHydrationWarning
          dangerouslySetInnerHTML={{ __html: themeScript }}
        />
      </head>
      <body>
        <Providers served={language} accepted={accepted}>
          {children}
        </Providers>
      </body>
    </html>
  );
}
