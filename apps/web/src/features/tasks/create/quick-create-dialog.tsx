import type { CreateTask } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { NewProjectDialog } from "@/features/projects/new-project-dialog.tsx";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { TaskForm } from "./task-form.tsx";

interface QuickCreateDialogProps {
  defaults: Partial<CreateTask>;
  onClose: () => void;
}

/** The dialog for a new task. With no project to put one in, it leads to making a project. */
export function QuickCreateDialog({ defaults, onClose }: QuickCreateDialogProps) {
  const t = useTranslations();
  const { projects } = useWorkspace();
  const canMakeProject = useCan("project.manage");
  const [makingProject, setMakingProject] = useState(false);

  if (makingProject) return <NewProjectDialog open onOpenChange={onClose} />;
  if (projects.length > 0) {
    return (
      <Dialog open bare size="md" title={t("tasks.create.title")} onOpenChange={onClose}>
        <TaskForm defaults={defaults} onClose={onClose} />
      </Dialog>
    );
  }
  return (
    <Dialog
      open
      title={t("tasks.create.noProject")}
      description={t(canMakeProject ? "tasks.create.makeProject" : "tasks.create.askForProject")}
      onOpenChange={onClose}
    >
      {canMakeProject && (
        <DialogActions>
          <Button variant="primary" onClick={() => setMakingProject(true)}>
            {t("projects.create.title")}
          </Button>
        </DialogActions>
      )}
    </Dialog>
  );
}
