import type { Project } from "@taskloom/shared";
import { FolderX } from "lucide-react";
import { useParams } from "next/navigation";
import type { ComponentType } from "react";
import { useTranslations } from "use-intl";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";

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

/** Shows `screen` for the project in the URL, or says that there is none. */
export function ProjectGate({ screen: Screen }: { screen: ComponentType<{ project: Project }> }) {
  const params = useParams<{ project: string }>();
  const project = useLookups().project(params.project.toUpperCase());
  return project ? <Screen key={project.id} project={project} /> : <MissingProject />;
}
