import Image from "next/image";
import type { ReactNode } from "react";
import { LanguageSwitch } from "@/features/preferences/language-switch.tsx";
import { PageTitle } from "@/ui/page-title.tsx";

interface AccountPageProps {
  title: string;
  /** A shorter name for the browser tab. */
  tabTitle?: string;
  description?: ReactNode;
  footer?: ReactNode;
  children?: ReactNode;
}

/** The frame of the pages that come before a workspace: a heading over one card. */
export function AccountPage({
  title,
  tabTitle = title,
  description,
  footer,
  children,
}: AccountPageProps) {
  return (
    <main className="mx-auto flex min-h-dvh max-w-104 flex-col items-center px-4 pt-[max(2rem,50vh-20rem)] pb-8">
      <PageTitle title={tabTitle} />
      <Image src="/icon.svg" alt="" width={40} height={40} loading="eager" />
      <h1 className="mt-5 text-center text-xl font-semibold tracking-tight wrap-anywhere">
        {title}
      </h1>
      {description !== undefined && (
        <p className="mt-1.5 text-center text-pretty wrap-anywhere text-muted">{description}</p>
      )}
      {children !== undefined && (
        <div className="mt-6 w-full rounded-xl border bg-surface p-6 shadow-card">{children}</div>
      )}
      {Boolean(footer) && (
        <div className="mt-5 flex flex-wrap items-center justify-center gap-2 text-center text-xs text-pretty text-muted">
          {footer}
        </div>
      )}
      <div className="mt-auto pt-8 text-xs">
        <LanguageSwitch />
      </div>
    </main>
  );
}
