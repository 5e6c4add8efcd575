import type { LinkType, Project } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import type { PageProps } from "@/features/actions/registry.ts";
import { useEditTasks } from "@/features/selection/use-edit-tasks.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";
import { Picker } from "@/ui/picker.tsx";
import { ParentPicker } from "./parent-picker.tsx";
import { TaskChoices } from "./task-choices.tsx";
import { useMove } from "./use-move.ts";

/** Gives the tasks a parent. */
export function ParentPage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  return (
    tasks[0] && (
      <ParentPicker
        project={tasks[0].project}
        exclude={tasks.map(({ id }) => id)}
        hasParent={tasks.some(({ parentId }) => parentId !== null)}
        onChange={(parent) => update(tasks, { parent })}
      />
    )
  );
}

/** Links a task to another. */
export function LinkPage({ tasks: [task], close, type }: PageProps & { type: LinkType }) {
  const t = useTranslations("structure.links");
  const { addLink } = useCommands();
  return (
    task && (
      <TaskChoices
        label={t(type)}
        project={task.project}
        exclude={[task.id]}
        onPick={(other) => {
          if (other) addLink({ task, type, other });
          close();
        }}
      />
    )
  );
}

/** Chooses the project that a task moves to. */
export function MovePage({ tasks: [task], close }: PageProps) {
  const t = useTranslations("tasks");
  const { projects } = useWorkspace();
  const move = useMove();
  return (
    task && (
      <Picker<Project>
        label={t("project")}
        items={projects.filter(({ key }) => key !== task.project)}
        getKey={({ key }) => key}
        getLabel={({ name }) => name}
        getKeywords={({ key }) => key}
        getIcon={({ color }) => <ColorDot color={color} />}
        value={undefined}
        onChange={(project) => {
          // First, so that a dialog takes the focus from the page and can give it back.
          close();
          move.start({ task, project });
        }}
      />
    )
  );
}
