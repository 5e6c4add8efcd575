import {
  can,
  canEditView,
  type CreateView,
  type SavedView,
  type ViewSettings,
} from "@taskloom/shared";
import { BookmarkPlus, Ellipsis, Pencil, Save, Trash2, Undo2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { Menu } from "@/ui/menu.tsx";
import { toast } from "@/ui/toast.ts";

const useViewForm = lazyModule(() => import("./view-form.tsx"));

interface ViewActionsProps {
  /** The saved view that is open, if one is. */
  saved: SavedView | undefined;
  project: string | undefined;
  /** As they are on screen. */
  settings: ViewSettings;
  /** The reader has changed the view from what the page opens with. */
  changed: boolean;
  onReset: (how?: { replace: boolean }) => void;
}

/** Saves the view on screen. A saved one it also updates, resets, renames and deletes. */
export function ViewActions({ saved, project, settings, changed, onReset }: ViewActionsProps) {
  const t = useTranslations("views.saved");
  const ui = useTranslations("ui");
  const router = useRouter();
  const { workspace, me, role } = useWorkspace();
  const { save, saveOrToast } = useSettingsChange();
  const [asking, setAsking] = useState<"save" | "edit">();
  const form = useViewForm(asking !== undefined);
  const editable = saved && canEditView({ id: me.id, role }, saved) ? saved : undefined;
  const editing = asking === "edit" ? editable : undefined;

  async function submit(naming: Pick<CreateView, "name" | "shared">) {
    const { id } = await save((api) =>
      editing
        ? api.views.update.mutate({ view: editing.id, ...naming })
        : api.views.create.mutate({ ...settings, ...naming, project }),
    );
    setAsking(undefined);
    if (!editing) router.push(`/${workspace.slug}/views/${id}`);
  }

  async function update({ id: view, name }: SavedView) {
    const address = location.href;
    if (!(await saveOrToast((api) => api.views.update.mutate({ view, ...settings })))) return;
    // The address held the changes, which are now the view's own.
    if (location.href === address) onReset({ replace: true });
    toast(t("updated", { name }));
  }

  async function remove({ id: view, name }: SavedView) {
    const isDeleted = await saveOrToast(async (api) => {
      await api.views.delete.mutate({ view });
      router.replace(`/${workspace.slug}${project ? `/projects/${project}` : "/my-tasks"}`);
    });
    const restore = () => void saveOrToast((api) => api.views.restore.mutate({ view }));
    if (isDeleted)
      toast(t("deleted", { name }), { action: { label: ui("undo"), onClick: restore } });
  }

  return (
    <>
      {saved && changed && (
        <Button variant="ghost" size="sm" onClick={() => onReset()}>
          <Undo2 />
          <span className="@max-2xl:sr-only">{t("reset")}</span>
        </Button>
      )}
      {editable && changed && (
        <Button size="sm" onClick={() => void update(editable)}>
          <Save />
          <span className="@max-2xl:sr-only">{t("update")}</span>
        </Button>
      )}
      {saved ? (
        <Menu
          label={t("menu")}
          align="end"
          items={[
            { label: t("saveAs"), icon: <BookmarkPlus />, onSelect: () => setAsking("save") },
            ...(editable
              ? [
                  { label: t("edit"), icon: <Pencil />, onSelect: () => setAsking("edit") },
                  {
                    label: t("delete"),
                    icon: <Trash2 />,
                    danger: true,
                    onSelect: () => void remove(editable),
                  },
                ]
              : []),
          ]}
          trigger={
            <IconButton label={t("menu")}>
              <Ellipsis />
            </IconButton>
          }
        />
      ) : (
        <IconButton label={t("save")} onClick={() => setAsking("save")}>
          <BookmarkPlus />
        </IconButton>
      )}
      <Dialog
        open={form !== undefined}
        onOpenChange={() => setAsking(undefined)}
        title={t(asking ?? "save")}
      >
        {form && (
          <form.ViewForm
            initial={{ name: editing?.name ?? "", shared: editing?.shared ?? false }}
            canShare={can(role, "view.share") && (editing?.ownerId ?? me.id) === me.id}
            onSubmit={submit}
            close={() => setAsking(undefined)}
          />
        )}
      </Dialog>
    </>
  );
}
