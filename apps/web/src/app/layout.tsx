import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { themeScript } from "@/features/preferences/theme.ts";
import { Providers } from "@/features/shell/providers.tsx";
import { locale } from "@/i18n/catalogue.ts";
import "./globals.css";

export const metadata: Metadata = { applicationName: "Taskloom", robots: { index: false } };

export default async function RootLayout({ children }: { children: ReactNode }) {
  const nonce = (await headers()).get("x-nonce") ?? undefined;
  return (
    // The script sets `data-theme`, and browsers blank the nonce, before React hydrates.
    <html lang={locale} suppressHydrationWarning>
      <head>
        <script
          nonce={nonce}
          suppressHydrationWarning
          dangerouslySetInnerHTML={{ __html: themeScript }}
        />
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
