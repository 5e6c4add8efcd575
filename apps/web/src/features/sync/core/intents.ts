import {
  CommentId,
  newId,
  rankAt,
  TaskId,
  type CreateTask,
  type MoveTask,
  type TaskSummary,
} from "@taskloom/shared";
import type { History } from "../../undo/history.ts";
import type { ShownTask } from "../shown-task.ts";
import type { BulkChange, Edit, Intent, ShownLink } from "./commands.ts";
import type { Replica } from "./replica.ts";

/** The edits a screen can make. Each shows at once and never throws; a refusal is told later. */
export interface Commands {
  createTask: (
    input: CreateTask,
    options?: { onConfirmed?: (task: TaskSummary) => void },
  ) => TaskId;
  updateTask: (task: ShownTask, patch: Edit) => void;
  deleteTask: (task: ShownTask) => void;
  restoreTask: (task: ShownTask) => void;
  moveTask: (task: ShownTask, move: Omit<MoveTask, "task">) => void;
  addLink: (link: ShownLink) => void;
  removeLink: (link: ShownLink) => void;
  /** All or nothing. `subject` names the tasks in a refusal. */
  changeTasks: (tasks: readonly ShownTask[], change: BulkChange, subject: string) => void;
  addComment: (task: ShownTask, body: string) => void;
  editComment: (task: ShownTask, comment: CommentId, body: string) => void;
  deleteComment: (task: ShownTask, comment: CommentId) => void;
}

/** Turns edits into commands. Whatever the server would choose is chosen here, so both agree. */
export function createIntents(history: History, replica: Replica): Commands {
  function giveFor(tasks: readonly ShownTask[], subject: string, intent: Intent): void {
    history.give({ ...intent, id: newId(), at: new Date().toISOString(), subject }, tasks);
  }
  const give = (task: ShownTask, intent: Intent) => giveFor([task], task.key ?? task.title, intent);

  return {
    createTask({ id: task = TaskId.decode(newId()), ...values }, { onConfirmed } = {}) {
      const input = { ...values, rank: values.rank ?? rankAt(new Date()) };
      if (onConfirmed) replica.whenCreated(task, onConfirmed);
      giveFor([], input.title, { type: "create", task, input });
      return task;
    },
    updateTask: (task, patch) => give(task, { type: "update", task: task.id, patch }),
    deleteTask: (task) => give(task, { type: "delete", task: task.id }),
    restoreTask: (task) => give(task, { type: "restore", task: task.id }),
    moveTask: (task, move) => give(task, { type: "move", task: task.id, move }),
    addLink(given) {
      const { task, other } = given;
      // A command is replayed on its own task, and it is the blocked end that gets a mark.
      const link: ShownLink =
        given.type === "blocks" ? { task: other, type: "blocked_by", other: task } : given;
      give(task, { type: "link", task: link.task.id, link });
    },
    removeLink: (link) => give(link.task, { type: "unlink", task: link.task.id, link }),
    changeTasks: (tasks, change, subject) =>
      giveFor(tasks, subject, { type: "bulk", tasks: tasks.map(({ id }) => id), change }),
    addComment: (task, body) =>
      give(task, { type: "comment", task: task.id, comment: CommentId.decode(newId()), body }),
    editComment: (task, comment, body) =>
      give(task, { type: "editComment", task: task.id, comment, body }),
    deleteComment: (task, comment) => give(task, { type: "deleteComment", task: task.id, comment }),
  };
}
