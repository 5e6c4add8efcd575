import type { Label } from "@taskloom/shared";
import { Trash2 } from "lucide-react";
import { useTranslations } from "use-intl";
import { ColorPicker } from "@/features/projects/color-picker.tsx";
import { InlineName } from "@/features/projects/inline-name.tsx";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { ColorDot } from "@/ui/color-dot.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { toast } from "@/ui/toast.ts";

/** One label in the workspace's settings. */
export function LabelRow({ label: { id, name, color } }: { label: Label }) {
  const t = useTranslations("labels");
  const ui = useTranslations("ui");
  const { save, saveOrToast } = useSettingsChange();
  const canManage = useCan("label.manage");

  async function remove() {
    if (!(await saveOrToast((api) => api.labels.delete.mutate({ label: id })))) return;
    toast(t("deleted", { name }), {
      action: {
        label: ui("undo"),
        onClick: () => void saveOrToast((api) => api.labels.restore.mutate({ label: id })),
      },
    });
  }

  if (!canManage) {
    return (
      <li className="flex h-10 items-center gap-3 px-4">
        <ColorDot color={color} />
        <span className="truncate">{name}</span>
      </li>
    );
  }
  return (
    <li className="flex items-start gap-0.5 px-2 py-1.5">
      <ColorPicker
        value={color}
        onChange={(next) =>
          void saveOrToast((api) => api.labels.update.mutate({ label: id, color: next }))
        }
        trigger={
          <IconButton label={t("colorOf", { name })}>
            <ColorDot color={color} />
          </IconButton>
        }
      />
      <InlineName
        label={t("nameOf", { name })}
        name={name}
        onRename={(next) => save((api) => api.labels.update.mutate({ label: id, name: next }))}
      />
      <IconButton label={t("delete", { name })} onClick={() => void remove()}>
        <Trash2 />
      </IconButton>
    </li>
  );
}
