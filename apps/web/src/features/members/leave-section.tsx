import { useState } from "react";
import { useTranslations } from "use-intl";
import { changingAccess } from "@/api/gate-link.ts";
import { trpc } from "@/api/trpc.ts";
import { forgetSeenIn } from "@/features/sync/seen/seen-store.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { useIsLastOwner } from "./use-is-last-owner.ts";

/** Lets the reader give up their own membership. */
export function LeaveSection() {
  const t = useTranslations("members.leave");
  const { workspace } = useWorkspace();
  const isLastOwner = useIsLastOwner();
  const [asking, setAsking] = useState(false);
  const leave = trpc.members.leave.useMutation({
    trpc: changingAccess("ends"),
    async onSuccess() {
      await forgetSeenIn(workspace.slug);
      location.assign("/");
    },
  });

  return (
    <SettingsSection title={t("action")} description={t(isLastOwner ? "lastOwner" : "description")}>
      <Button
        className="self-start text-danger-fg"
        disabled={isLastOwner}
        onClick={() => setAsking(true)}
      >
        {t("action")}
      </Button>
      <ConfirmDialog
        open={asking}
        onOpenChange={setAsking}
        title={t("title", { name: workspace.name })}
        description={t("description")}
        confirmLabel={t("action")}
        onConfirm={() => leave.mutateAsync()}
      />
    </SettingsSection>
  );
}
