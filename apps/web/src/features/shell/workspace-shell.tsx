"use client";

import { FolderPlus } from "lucide-react";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { ApiProvider } from "@/api/api-provider.tsx";
import { Keyboard } from "@/features/actions/keyboard.tsx";
import { useActions } from "@/features/actions/registry.ts";
import { Assistant } from "@/features/assistant/assistant.tsx";
import { NewProjectDialog } from "@/features/projects/new-project-dialog.tsx";
import { SearchDialog } from "@/features/search/search-dialog.tsx";
import { ConnectionStatus } from "@/features/sync/connection-status.tsx";
import { SyncProvider } from "@/features/sync/sync-provider.tsx";
import { useQuickCreate } from "@/features/tasks/quick-create-store.ts";
import { TaskOverlays } from "@/features/tasks/task-overlays.tsx";
import { WorkspaceGate } from "@/features/workspaces/workspace-gate.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { useDrawer } from "@/ui/drawer-store.ts";
import { Frame, FrameSkeleton } from "./frame.tsx";
import { Sidebar } from "./sidebar.tsx";

function Shell({ children }: { children: ReactNode }) {
  const t = useTranslations("shell");
  const { open: drawerOpen, setOpen: setDrawerOpen } = useDrawer();
  const quickCreate = useQuickCreate();
  const [creatingProject, setCreatingProject] = useState(false);
  const [searching, setSearching] = useState(false);

  useActions([
    {
      id: "newProject",
      group: "general",
      label: t("newProject"),
      icon: <FolderPlus />,
      permission: "project.manage",
      opensInput: true,
      run: () => setCreatingProject(true),
    },
  ]);

  const pathname = usePathname();
  useEffect(() => setDrawerOpen(false), [pathname, setDrawerOpen]);

  const sidebar = (
    <Sidebar
      onSearch={() => {
        setDrawerOpen(false);
        setSearching(true);
      }}
      onNewTask={() => {
        setDrawerOpen(false);
        quickCreate.open();
      }}
      onNewProject={() => {
        setDrawerOpen(false);
        setCreatingProject(true);
      }}
    />
  );

  return (
    <>
      <a
        href="#content"
        className="fixed top-3 left-3 z-50 rounded-md border bg-raised px-3 py-2 font-medium not-focus:-translate-y-20 focus:shadow-popup"
      >
        {t("skip")}
      </a>
      <Keyboard />
      <Frame
        sidebar={sidebar}
        status={<ConnectionStatus />}
        panel={
          <>
            <TaskOverlays />
            <Assistant />
          </>
        }
      >
        {children}
      </Frame>
      <Dialog
        open={drawerOpen}
        onOpenChange={setDrawerOpen}
        title={t("sidebar")}
        size="drawer"
        bare
      >
        {sidebar}
      </Dialog>
      <SearchDialog open={searching} onOpenChange={setSearching} />
      <NewProjectDialog open={creatingProject} onOpenChange={setCreatingProject} />
    </>
  );
}

/** Everything around a workspace's pages: its API client, its live data and its sidebar. */
export function WorkspaceShell({ slug, children }: { slug: string; children: ReactNode }) {
  return (
    <ApiProvider workspace={slug}>
      <WorkspaceGate slug={slug} fallback={<FrameSkeleton />}>
        <SyncProvider>
          <Shell>{children}</Shell>
        </SyncProvider>
      </WorkspaceGate>
    </ApiProvider>
  );
}
