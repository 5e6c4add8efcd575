import { arriveIn, fieldsLacking, type MoveTask } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useOpenTask } from "@/features/tasks/use-task-panel.ts";
import { useUndo } from "@/features/undo/use-undo.ts";
import { type MoveRequest, useMoveRequest } from "./requests.ts";

interface Mover {
  /** Moves at once if there is nothing to ask or to warn of, and otherwise opens the dialog. */
  start: (move: MoveRequest) => void;
  send: (move: MoveRequest, choices: Pick<MoveTask, "subtasks" | "fields">) => void;
}

/** Moves a task to another project, and offers the way to it, as it has left this board. */
export function useMove(): Mover {
  const t = useTranslations();
  const { moveTask } = useCommands();
  const openTask = useOpenTask();
  const { announce } = useUndo();

  const send: Mover["send"] = ({ task, project }, choices) => {
    const name = task.key ?? t("tasks.unnumbered");
    announce(
      () => moveTask(task, { ...choices, project: project.key }),
      t("structure.move.done", { task: name, project: project.name }),
      { label: t("tasks.create.open"), onClick: () => openTask(task) },
    );
  };

  return {
    send,
    start(move) {
      const { task, project } = move;
      const isPlain =
        task.subtasks.total === 0 &&
        Object.keys({ ...task.fields, ...task.invalidFields }).length === 0 &&
        fieldsLacking(project, arriveIn(project, task)).length === 0;
      if (isPlain) send(move, { subtasks: true });
      else useMoveRequest.setState({ move });
    },
  };
}
