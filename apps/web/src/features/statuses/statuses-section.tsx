import type { Project, Status } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { Can } from "@/features/workspaces/can.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { AddStatusForm } from "./add-status-form.tsx";
import { DeleteStatusDialog } from "./delete-status-dialog.tsx";
import { StatusRow } from "./status-row.tsx";

/** A project's statuses, in board order. */
export function StatusesSection({ project }: { project: Project }) {
  const t = useTranslations("projects.statuses");
  const { saveOrToast } = useSettingsChange();
  const [doomed, setDoomed] = useState<Status>();
  const [announcement, setAnnouncement] = useState("");

  async function move({ key, name }: Status, position: number) {
    const moved = await saveOrToast((api) =>
      api.statuses.update.mutate({ project: project.key, status: key, position }),
    );
    if (moved)
      setAnnouncement(t("moved", { name, position: position + 1, count: project.statuses.length }));
  }

  return (
    <SettingsSection title={t("title")} description={t("description")}>
      <ol aria-label={t("title")} className="divide-y rounded-lg border">
        {project.statuses.map((status, position) => (
          <StatusRow
            key={status.id}
            project={project}
            status={status}
            position={position}
            onMove={(to) => void move(status, to)}
            onDelete={() => setDoomed(status)}
          />
        ))}
      </ol>
      <p role="status" className="sr-only">
        {announcement}
      </p>
      <Can permission="project.manage">
        <AddStatusForm project={project} />
        {doomed && (
          <DeleteStatusDialog
            project={project}
            status={doomed}
            onClose={() => setDoomed(undefined)}
          />
        )}
      </Can>
    </SettingsSection>
  );
}
