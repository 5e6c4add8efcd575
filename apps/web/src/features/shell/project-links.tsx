import type { Project } from "@taskloom/shared";
import { ChartColumn, RefreshCcwDot } from "lucide-react";
import { useParams, usePathname } from "next/navigation";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";
import { SidebarLink } from "./sidebar-link.tsx";

const PAGES = [
  { page: "cycles", icon: <RefreshCcwDot /> },
  { page: "insights", icon: <ChartColumn /> },
] as const;

/** A project in the sidebar. While it is open, its other pages are listed under it. */
export function ProjectLinks({ project }: { project: Project }) {
  const t = useTranslations();
  const home = `/${useWorkspace().workspace.slug}/projects/${project.key}`;
  const isOpen = useParams<{ project?: string }>().project?.toUpperCase() === project.key;
  const openPage = usePathname().split("/")[4];
  return (
    <>
      <SidebarLink
        href={home}
        exact={PAGES.some(({ page }) => page === openPage)}
        icon={<ColorDot color={project.color} />}
        label={project.name}
      />
      {isOpen && (
        <div className="mt-px ml-4 flex flex-col gap-px border-l pl-1.5">
          {PAGES.map(({ page, icon }) => (
            <SidebarLink
              key={page}
              href={`${home}/${page}`}
              icon={icon}
              label={t(`${page}.title`)}
            />
          ))}
        </div>
      )}
    </>
  );
}
