"use client";

import { FolderPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { ImportButton } from "@/features/imports/import-button.tsx";
import { NewProjectDialog } from "@/features/projects/new-project-dialog.tsx";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";

/** Leads to the workspace's first project, or says how to get one. */
export function WorkspaceHome() {
  const t = useTranslations("views.noProjects");
  const router = useRouter();
  const { workspace, projects } = useWorkspace();
  const canCreate = useCan("project.manage");
  const [creating, setCreating] = useState(false);

  const [first] = projects;
  const destination = first && `/${workspace.slug}/projects/${first.key}`;
  useEffect(() => {
    // The query string may name a task to open.
    if (destination !== undefined) router.replace(destination + location.search);
  }, [router, destination]);

  return (
    <>
      <PageHeader title={workspace.name} />
      {first === undefined && (
        <EmptyState
          icon={<FolderPlus />}
          title={t("title")}
          description={t(canCreate ? "hint" : "askHint")}
          action={
            canCreate && (
              <>
                <Button variant="primary" onClick={() => setCreating(true)}>
                  {t("create")}
                </Button>
                <ImportButton />
              </>
            )
          }
        />
      )}
      <NewProjectDialog open={creating} onOpenChange={setCreating} />
    </>
  );
}
