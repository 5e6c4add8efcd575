import { PanelLeft } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useDrawer } from "./drawer-store.ts";
import { IconButton } from "./icon-button.tsx";
import { PageTitle } from "./page-title.tsx";

interface PageHeaderProps {
  /** The page's heading, and the name of the browser tab. */
  title: string;
  /** A longer name for the browser tab. */
  tabTitle?: string;
  /** Before the title: an icon or a breadcrumb. */
  icon?: ReactNode;
  /** After the title. */
  children?: ReactNode;
  /** At the far end. */
  actions?: ReactNode;
}

/** The bar at the top of every page in a workspace. */
export function PageHeader({ title, tabTitle = title, icon, children, actions }: PageHeaderProps) {
  const t = useTranslations("ui");
  const setOpen = useDrawer((state) => state.setOpen);
  return (
    <header className="flex h-11 shrink-0 items-center gap-2 border-b px-4">
      <PageTitle title={tabTitle} />
      <IconButton
        label={t("openSidebar")}
        aria-haspopup="dialog"
        className="-ml-1.5 md:hidden"
        onClick={() => setOpen(true)}
      >
        <PanelLeft />
      </IconButton>
      {icon !== undefined && (
        <span className="flex shrink-0 items-center gap-2 text-muted">{icon}</span>
      )}
      <h1 className="truncate font-medium">{title}</h1>
      {children}
      <div className="ml-auto flex shrink-0 items-center gap-1.5">{actions}</div>
    </header>
  );
}
