import {
  ChartColumn,
  CircleUserRound,
  Import,
  Plus,
  Search,
  Settings,
  SquarePen,
  Trash2,
} from "lucide-react";
import { useTranslations } from "use-intl";
import { AssistantButton } from "@/features/assistant/assistant.tsx";
import { InboxLink } from "@/features/inbox/inbox-link.tsx";
import { useSavedViews } from "@/features/views/saved/use-saved-views.ts";
import { ViewIcon } from "@/features/views/saved/view-icon.tsx";
import { Can } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { WorkspaceSwitcher } from "@/features/workspaces/workspace-switcher.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import { AccountMenu } from "./account-menu.tsx";
import { ProjectLinks } from "./project-links.tsx";
import { SIDEBAR_ROW, SidebarLink } from "./sidebar-link.tsx";

/** The way to everything in a workspace. */
export function Sidebar({
  onSearch,
  onNewTask,
  onNewProject,
}: {
  onSearch: () => void;
  onNewTask: () => void;
  onNewProject: () => void;
}) {
  const t = useTranslations("shell");
  const { workspace, projects } = useWorkspace();
  const all = useTranslations();
  const views = useSavedViews();
  const base = `/${workspace.slug}`;

  return (
    <nav aria-label={t("navigation")} className="flex h-full flex-col gap-px p-2">
      <div className="mb-1 flex h-11 shrink-0 items-center justify-between gap-2">
        <WorkspaceSwitcher />
        {projects.length > 0 && (
          <Can permission="task.write">
            <IconButton label={t("newTask")} shortcut="c" variant="secondary" onClick={onNewTask}>
              <SquarePen />
            </IconButton>
          </Can>
        )}
      </div>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-keyshortcuts="/"
        onClick={onSearch}
        className={SIDEBAR_ROW}
      >
        <Search />
        <span className="flex-1 text-left">{all("search.title")}</span>
        <Kbd keys="/" />
      </button>
      <AssistantButton />
      <InboxLink />
      <SidebarLink href={`${base}/my-tasks`} icon={<CircleUserRound />} label={t("myTasks")} />
      <SidebarLink href={`${base}/insights`} icon={<ChartColumn />} label={all("insights.title")} />

      <div className="mt-3 flex h-7 shrink-0 items-center justify-between pl-2 text-xs font-medium text-muted">
        <span className="flex-1">{t("projects")}</span>
        <Can permission="import.run">
          <IconButton label={t("importTasks")} href={`${base}/settings/import`} prefetch={false}>
            <Import className="size-3.5" />
          </IconButton>
        </Can>
        <Can permission="project.manage">
          <IconButton label={t("newProject")} onClick={onNewProject}>
            <Plus className="size-3.5" />
          </IconButton>
        </Can>
      </div>
      <div className="mb-2 min-h-16 flex-1 overflow-y-auto">
        <ul aria-label={t("projects")} className="flex flex-col gap-px">
          {projects.map((project) => (
            <li key={project.id}>
              <ProjectLinks project={project} />
            </li>
          ))}
        </ul>
        {projects.length === 0 && <p className="px-2 py-1 text-muted">{t("noProjects")}</p>}
        {views.length > 0 && (
          <>
            <p className="mt-3 flex h-7 items-center pl-2 text-xs font-medium text-muted">
              {all("views.saved.section")}
            </p>
            <ul aria-label={all("views.saved.section")} className="flex flex-col gap-px">
              {views.map(({ id, name, shared }) => (
                <li key={id}>
                  <SidebarLink
                    href={`${base}/views/${id}`}
                    icon={<ViewIcon shared={shared} />}
                    label={name}
                  />
                </li>
              ))}
            </ul>
          </>
        )}
      </div>

      <SidebarLink href={`${base}/trash`} icon={<Trash2 />} label={t("trash")} />
      <SidebarLink
        href={`${base}/settings/general`}
        section={`${base}/settings`}
        icon={<Settings />}
        label={t("settings.title")}
      />
      <AccountMenu />
    </nav>
  );
}
