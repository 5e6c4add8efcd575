import { personRef } from "@taskloom/shared";
import {
  Archive,
  ArchiveRestore,
  Calendar,
  CircleDot,
  Copy,
  Link2,
  SignalHigh,
  Tag,
  Trash2,
  Triangle,
  Undo2,
  UserRound,
  UserRoundCheck,
} from "lucide-react";
import { useTranslations } from "use-intl";
import { useEditTasks } from "@/features/selection/use-edit-tasks.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { PROPERTY_KEYS } from "@/features/tasks/property-keys.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { copyText } from "@/ui/clipboard.ts";
import { toast } from "@/ui/toast.ts";
import {
  AssigneePage,
  DuePage,
  EstimatePage,
  LabelsPage,
  PriorityPage,
  StatusPage,
} from "./property-pages.tsx";
import { type Action, useActions } from "./registry.ts";

type Tasks = readonly ShownTask[];

const inUse = (tasks: Tasks) => tasks.every(({ trashedAt }) => trashedAt === null);
const archived = (tasks: Tasks) => tasks.every((task) => task.archived);

/** What every action that changes tasks has in common. */
export const EDIT = { group: "task", permission: "task.write", when: inUse } as const;

/** Offers what can be done to the selection, the focused task or the open one. */
export function useActionsOnTasks(): void {
  const t = useTranslations("actions");
  const { workspace, me } = useWorkspace();
  const edit = useEditTasks();

  const property = (
    id: keyof typeof PROPERTY_KEYS,
    icon: Action["icon"],
    page: Extract<Action, { page: unknown }>["page"],
  ): Action => ({ ...EDIT, id, label: t(`set.${id}`), keys: PROPERTY_KEYS[id], icon, page });

  function copy(lines: string[]) {
    void copyText(lines.join("\n")).then((copied) => copied && toast(t("copied")));
  }
  const names = (tasks: Tasks) => tasks.map(({ key, id }) => key ?? id);
  const link = (name: string) => `${location.origin}/${workspace.slug}/tasks/${name}`;

  useActions([
    property("status", <CircleDot />, StatusPage),
    property("priority", <SignalHigh />, PriorityPage),
    property("assignee", <UserRound />, AssigneePage),
    {
      ...EDIT,
      id: "assignToMe",
      label: t("assignToMe"),
      keys: "i",
      icon: <UserRoundCheck />,
      run: (tasks) => edit.update(tasks, { assignee: personRef(me) }),
    },
    property("labels", <Tag />, LabelsPage),
    property("due", <Calendar />, DuePage),
    property("estimate", <Triangle />, EstimatePage),
    {
      id: "copyKey",
      group: "task",
      label: t("copyKey"),
      keys: "mod+.",
      icon: <Copy />,
      run: (tasks) => copy(names(tasks)),
    },
    {
      id: "copyLink",
      group: "task",
      label: t("copyLink"),
      keys: "mod+shift+,",
      icon: <Link2 />,
      run: (tasks) => copy(names(tasks).map(link)),
    },
    {
      ...EDIT,
      id: "archive",
      label: t("archive"),
      keys: "#",
      icon: <Archive />,
      when: (tasks) => inUse(tasks) && !archived(tasks),
      run: edit.archive,
    },
    {
      ...EDIT,
      id: "unarchive",
      label: t("unarchive"),
      keys: "#",
      icon: <ArchiveRestore />,
      when: (tasks) => inUse(tasks) && archived(tasks),
      run: (tasks) => edit.update(tasks, { archived: false }),
    },
    {
      ...EDIT,
      id: "delete",
      label: t("delete"),
      keys: ["mod+Backspace", "mod+Delete"],
      icon: <Trash2 />,
      run: edit.remove,
    },
    {
      ...EDIT,
      id: "restore",
      label: t("restore"),
      icon: <Undo2 />,
      when: (tasks) => !inUse(tasks),
      run: edit.restore,
    },
  ]);
}
