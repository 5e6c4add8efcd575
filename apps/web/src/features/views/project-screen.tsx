"use client";

import type { Project } from "@taskloom/shared";
import { FolderX, Settings } from "lucide-react";
import { useParams } from "next/navigation";
import { useTranslations } from "use-intl";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Can, useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { ColorDot } from "@/ui/color-dot.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { TasksScreen } from "./tasks-screen.tsx";
import { PROJECT_VIEWS } from "./view.ts";

function ProjectTasks({ project }: { project: Project }) {
  const t = useTranslations("views");
  const { workspace } = useWorkspace();
  const editable = useCan("task.write");
  return (
    <TasksScreen
      title={project.name}
      icon={<ColorDot color={project.color} />}
      actions={
        <Can permission="project.manage">
          <IconButton
            label={t("projectSettings")}
            href={`/${workspace.slug}/projects/${project.key}/settings`}
          >
            <Settings />
          </IconButton>
        </Can>
      }
      options={PROJECT_VIEWS}
      project={project.key}
      blank={{
        title: t("empty.project"),
        description: t(editable ? "empty.projectHint" : "empty.projectReadOnly"),
      }}
    />
  );
}

function MissingProject() {
  const t = useTranslations("views.missing");
  const { workspace } = useWorkspace();
  return (
    <>
      <PageHeader title={t("title")} />
      <EmptyState
        icon={<FolderX />}
        title={t("heading")}
        description={t("hint")}
        action={
          <>
            <Button variant="primary" href={`/${workspace.slug}`}>
              {t("home")}
            </Button>
            <Button href={`/${workspace.slug}/trash`}>{t("trash")}</Button>
          </>
        }
      />
    </>
  );
}

/** The board or list of the project in the URL. */
export function ProjectScreen() {
  const params = useParams<{ project: string }>();
  const project = useLookups().project(params.project.toUpperCase());
  return project ? <ProjectTasks key={project.id} project={project} /> : <MissingProject />;
}
