"use client";

import type { Project } from "@taskloom/shared";
import { Settings } from "lucide-react";
import { useTranslations } from "use-intl";
import { ImportButton } from "@/features/imports/import-button.tsx";
import { ProjectGate } from "@/features/projects/project-gate.tsx";
import { Can, useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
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
        action: <ImportButton project={project.key} />,
      }}
    />
  );
}

/** The board or list of the project in the URL. */
export function ProjectScreen() {
  return <ProjectGate screen={ProjectTasks} />;
}
