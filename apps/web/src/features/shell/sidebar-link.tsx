import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useDrawer } from "@/ui/drawer-store.ts";

/** The look of a row in the sidebar. */
export const SIDEBAR_ROW =
  "flex h-7.5 shrink-0 items-center gap-2 rounded-md px-2 font-medium text-muted -outline-offset-2 hover:bg-hover hover:text-fg aria-[current]:bg-selected aria-[current]:text-fg pointer-coarse:h-10";

interface SidebarLinkProps {
  href: string;
  /** The path under which the link counts as current, when that is wider than `href`. */
  section?: string;
  /** Leaves the paths under it to links of their own. */
  exact?: boolean;
  icon: ReactNode;
  label: string;
  /** At the far end, such as a count. */
  children?: ReactNode;
}

/** One destination in the sidebar. */
export function SidebarLink(props: SidebarLinkProps) {
  const { href, section = href, exact, icon, label, children } = props;
  const [path, own] = [`${usePathname()}/`.toLowerCase(), `${section}/`.toLowerCase()];
  const current = exact ? path === own : path.startsWith(own);
  const setOpen = useDrawer((state) => state.setOpen);
  return (
    <Link
      href={href}
      aria-current={current ? "page" : undefined}
      onClick={() => setOpen(false)}
      className={SIDEBAR_ROW}
    >
      <span className="flex w-4 shrink-0 justify-center">{icon}</span>
      <span className="truncate">{label}</span>
      {children}
    </Link>
  );
}
