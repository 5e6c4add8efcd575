import type { Webhook } from "@taskloom/shared";
import { Ellipsis, KeyRound, Pause, Pencil, Play, Send, Trash2 } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Menu } from "@/ui/menu.tsx";
import { RotateSteps } from "./secret-steps.tsx";
import { useWebhookChange } from "./use-webhook-change.ts";
import { WebhookForm } from "./webhook-form.tsx";

/** All that can be done with one webhook. */
export function WebhookActions({
  webhook,
  onDeleted,
}: {
  webhook: Webhook;
  onDeleted: () => void;
}) {
  const t = useTranslations("webhooks");
  const { save, saveOrToast } = useWebhookChange();
  const [dialog, setDialog] = useState<"edit" | "rotate" | "delete">();
  const close = () => setDialog(undefined);
  const one = { webhook: webhook.id };
  const { enabled } = webhook;

  return (
    <div className="flex shrink-0 items-center gap-1.5">
      <Button onClick={() => saveOrToast((api) => api.test.mutate(one))}>
        <Send />
        {t("test")}
      </Button>
      <Menu
        label={t("actions")}
        align="end"
        items={[
          { label: t("edit"), icon: <Pencil />, onSelect: () => setDialog("edit") },
          {
            label: t(enabled ? "turnOff" : "turnOn"),
            icon: enabled ? <Pause /> : <Play />,
            onSelect: () => saveOrToast((api) => api.update.mutate({ ...one, enabled: !enabled })),
          },
          { label: t("secret.rotate"), icon: <KeyRound />, onSelect: () => setDialog("rotate") },
          {
            label: t("delete.action"),
            icon: <Trash2 />,
            danger: true,
            onSelect: () => setDialog("delete"),
          },
        ]}
        trigger={
          <IconButton label={t("actions")} variant="secondary" size="md">
            <Ellipsis />
          </IconButton>
        }
      />
      <Dialog open={dialog === "edit"} onOpenChange={close} size="md" title={t("edit")}>
        <WebhookForm
          webhook={webhook}
          onSubmit={(input) => save((api) => api.update.mutate({ ...one, ...input })).then(close)}
          onCancel={close}
        />
      </Dialog>
      <Dialog
        open={dialog === "rotate"}
        onOpenChange={close}
        title={t("secret.rotate")}
        description={t("secret.rotateHint")}
      >
        <RotateSteps {...one} close={close} />
      </Dialog>
      <ConfirmDialog
        open={dialog === "delete"}
        onOpenChange={close}
        title={t("delete.title")}
        description={t("delete.description")}
        confirmLabel={t("delete.action")}
        onConfirm={() => save((api) => api.delete.mutate(one).then(onDeleted))}
      />
    </div>
  );
}
