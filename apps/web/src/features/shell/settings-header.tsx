"use client";

import Link from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
import { useTranslations } from "use-intl";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { PageHeader } from "@/ui/page-header.tsx";

const pages = [
  "general",
  "members",
  "labels",
  "import",
  "profile",
  "calendar",
  "notifications",
  "tokens",
  "webhooks",
] as const;

/** The pages of the settings that the reader can open. */
export function useSettingsPages(): readonly (typeof pages)[number][] {
  const allowed = { import: useCan("import.run"), webhooks: useCan("webhook.manage") };
  return pages.filter((page) => (page === "import" || page === "webhooks" ? allowed[page] : true));
}

/** On a phone the tabs are wider than the screen. */
function reveal(tab: HTMLElement | null): void {
  const row = tab?.parentElement;
  // Not `scrollIntoView`, which would also move the point that the Tab key starts from.
  row?.scrollTo({ left: (tab?.offsetLeft ?? 0) - row.offsetLeft - row.clientWidth / 3 });
}

/** The heading of the settings, and the tabs between their pages. */
export function SettingsHeader() {
  const t = useTranslations("shell.settings");
  const { workspace } = useWorkspace();
  const segment = useSelectedLayoutSegment();
  const current = pages.find((page) => page === segment) ?? "general";
  const shown = useSettingsPages();

  return (
    <>
      <PageHeader title={t("title")} tabTitle={t("pageTitle", { page: t(current) })} />
      <nav
        aria-label={t("title")}
        className="flex h-10 shrink-0 items-center gap-0.5 overflow-x-auto border-b px-2"
      >
        {shown.map((page) => (
          <Link
            key={page}
            ref={page === current ? reveal : undefined}
            href={`/${workspace.slug}/settings/${page}`}
            aria-current={page === current ? "page" : undefined}
            className="rounded-md px-2 py-1 font-medium whitespace-nowrap text-muted hover:bg-hover hover:text-fg aria-[current]:bg-selected aria-[current]:text-fg"
          >
            {t(page)}
          </Link>
        ))}
      </nav>
    </>
  );
}
