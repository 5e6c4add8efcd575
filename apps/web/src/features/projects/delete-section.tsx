import type { Project } from "@taskloom/shared";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { toast } from "@/ui/toast.ts";
import { useSettingsChange } from "./use-settings-change.ts";

/** Moves a project to the trash. It asks first, since it takes the project away from everyone. */
export function DeleteSection({ project }: { project: Project }) {
  const t = useTranslations("projects.remove");
  const ui = useTranslations("ui");
  const router = useRouter();
  const { workspace } = useWorkspace();
  const { save, saveOrToast } = useSettingsChange();
  const [asking, setAsking] = useState(false);

  async function remove() {
    const target = { project: project.key };
    await save((api) => api.projects.delete.mutate(target));
    router.replace(`/${workspace.slug}`);
    toast(t("done", { name: project.name }), {
      action: {
        label: ui("undo"),
        onClick: () => void saveOrToast((api) => api.projects.restore.mutate(target)),
      },
    });
  }

  return (
    <SettingsSection title={t("title")} description={t("description")}>
      <Button className="self-start text-danger-fg" onClick={() => setAsking(true)}>
        {t("title")}
      </Button>
      <ConfirmDialog
        open={asking}
        onOpenChange={setAsking}
        title={t("confirm", { name: project.name })}
        description={t("description")}
        confirmLabel={t("title")}
        onConfirm={remove}
      />
    </SettingsSection>
  );
}
