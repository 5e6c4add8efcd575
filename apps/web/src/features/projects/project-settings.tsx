"use client";

import { SearchX } from "lucide-react";
import { useParams } from "next/navigation";
import { Fragment } from "react";
import { useTranslations } from "use-intl";
import { FormsSection } from "@/features/forms/forms-section.tsx";
import { FieldsSection } from "@/features/schema/fields-section.tsx";
import { StatusesSection } from "@/features/statuses/statuses-section.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Can } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { SettingsBody } from "@/ui/settings-section.tsx";
import { DeleteSection } from "./delete-section.tsx";
import { GeneralSection } from "./general-section.tsx";
import { ProjectCrumb } from "./project-crumb.tsx";

/** The settings of the project in the address. */
export function ProjectSettings() {
  const t = useTranslations("projects.settings");
  const base = `/${useWorkspace().workspace.slug}`;
  const project = useLookups().project(useParams<{ project: string }>().project.toUpperCase());

  if (!project) {
    return (
      <>
        <PageHeader title={t("title")} />
        <EmptyState
          icon={<SearchX />}
          title={t("missing")}
          description={t("missingHint")}
          action={<Button href={`${base}/trash`}>{t("openTrash")}</Button>}
        />
      </>
    );
  }

  return (
    <Fragment key={project.id}>
      <PageHeader
        title={t("title")}
        tabTitle={t("tabTitle", { name: project.name })}
        icon={<ProjectCrumb project={project} />}
      />
      <SettingsBody>
        <GeneralSection project={project} />
        <StatusesSection project={project} />
        <FieldsSection project={project} />
        <Can permission="project.manage">
          <FormsSection project={project} />
          <DeleteSection project={project} />
        </Can>
      </SettingsBody>
    </Fragment>
  );
}
