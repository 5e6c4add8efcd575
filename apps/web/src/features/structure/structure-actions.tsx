import { LinkType } from "@taskloom/shared";
import { CornerLeftUp, FolderInput, ListTree } from "lucide-react";
import { useTranslations } from "use-intl";
import { type Action, type PageProps, useActions } from "@/features/actions/registry.ts";
import { EDIT } from "@/features/actions/task-actions.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useOpenTask } from "@/features/tasks/use-task-panel.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { LinkIcon } from "./link-icon.tsx";
import { useMoveRequest, useSubtaskRequest } from "./requests.ts";
import { usePopups } from "./use-popups.ts";

const LINK_KEYS: Partial<Record<LinkType, string>> = {
  blocked_by: "m b",
  blocks: "m x",
  relates: "m r",
  duplicates: "m d",
};

const EDIT_ONE = {
  ...EDIT,
  when: (tasks: readonly ShownTask[]) => tasks.length === 1 && EDIT.when(tasks),
};

function ParentPage(props: PageProps) {
  const popups = usePopups(true);
  return popups && <popups.ParentPage {...props} />;
}

function MovePage(props: PageProps) {
  const popups = usePopups(true);
  return popups && <popups.MovePage {...props} />;
}

const LINK_PAGES = LinkType.options.map((type) => {
  function LinkPage(props: PageProps) {
    const popups = usePopups(true);
    return popups && <popups.LinkPage {...props} type={type} />;
  }
  return { type, page: LinkPage };
});

/** Offers to split, nest, link and move tasks from any screen, and shows what a move asks. */
export function StructureActions() {
  const t = useTranslations("structure.actions");
  const { projects } = useWorkspace();
  const openTask = useOpenTask();
  const move = useMoveRequest((state) => state.move);
  const popups = usePopups(move !== undefined);

  useActions([
    {
      ...EDIT_ONE,
      id: "subtask",
      label: t("subtask"),
      keys: "shift+s",
      icon: <ListTree />,
      opensInput: true,
      run([task]) {
        if (task) openTask(task);
        useSubtaskRequest.setState({ parent: task?.id });
      },
    },
    {
      ...EDIT,
      id: "parent",
      label: t("parent"),
      keys: "shift+p",
      icon: <CornerLeftUp />,
      page: ParentPage,
    },
    ...LINK_PAGES.map(({ type, page }): Action => ({
      ...EDIT_ONE,
      id: type,
      label: t(type),
      keys: LINK_KEYS[type],
      icon: <LinkIcon type={type} />,
      page,
    })),
    projects.length > 1 && {
      ...EDIT_ONE,
      id: "move",
      label: t("move"),
      keys: "shift+m",
      icon: <FolderInput />,
      page: MovePage,
    },
  ]);

  return popups && move && <popups.MoveDialog move={move} />;
}
