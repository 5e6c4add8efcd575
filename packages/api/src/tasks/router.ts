import {
  ChangedTasks,
  CountTasks,
  CreateTask,
  GetTask,
  HistoryPage,
  ListHistory,
  ListTasks,
  ManyTasks,
  MovePreview,
  MoveTask,
  OneTask,
  PreviewMove,
  SearchResults,
  SearchTasks,
  Task,
  TaskCounts,
  TaskPage,
  UndoCommand,
  Undone,
  UpdateTask,
  UpdateTasks,
  VersionedTask,
} from "@taskloom/shared";
import { compiled } from "../core/compiled.ts";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { listHistory } from "../events/list-history.ts";
import { searchTasks } from "../search/search-tasks.ts";
import { moveTask } from "../structure/move-task.ts";
import { previewMove } from "../structure/plan-move.ts";
import { undoCommand } from "../undo/undo-command.ts";
import { countTasks, isPlainCount } from "../views/count-tasks.ts";
import { hasOwnIndex, listTasks } from "../views/list-tasks.ts";
import { inSnapshot, readScope } from "../views/scope-sql.ts";
import { deleteTasks, restoreTasks, updateTasks } from "./bulk-edit.ts";
import { createEach, createTask } from "./create-task.ts";
import { findTask } from "./find-task.ts";
import { deleteTask, restoreTask } from "./trash-task.ts";
import { updateEach } from "./update-each.ts";
import { updateTask } from "./update-task.ts";

const reader = memberProcedure("workspace.read");
const writer = memberProcedure("task.write");
const WrittenTask = compiled(Task);

export const tasksRouter = router({
  list: reader
    .meta({ rest: { method: "GET", path: "/tasks", summary: "List tasks" } })
    .input(ListTasks)
    .output(compiled(TaskPage))
    .query(({ ctx, input }) =>
      answer(
        readScope(ctx, (scope) => listTasks(scope, input), { isOneStatement: hasOwnIndex(input) }),
      ),
    ),

  count: reader
    .meta({ rest: { method: "GET", path: "/tasks/count", summary: "Count tasks" } })
    .input(CountTasks)
    .output(TaskCounts)
    .query(({ ctx, input }) =>
      answer(
        readScope(ctx, (scope) => countTasks(scope, input), {
          isOneStatement: isPlainCount(input),
        }),
      ),
    ),

  search: reader
    .meta({ rest: { method: "GET", path: "/search", summary: "Search tasks" } })
    .input(SearchTasks)
    .output(compiled(SearchResults))
    .query(({ ctx, input }) => answer(inSnapshot(ctx, (scope) => searchTasks(scope, input)))),

  get: reader
    .meta({ rest: { method: "GET", path: "/tasks/{task}", summary: "Get a task" } })
    .input(GetTask)
    .output(Task)
    .query(({ ctx, input }) => answer(findTask(ctx.scope, input.task, input))),

  history: reader
    .meta({
      rest: {
        method: "GET",
        path: "/tasks/{task}/history",
        summary: "List a task's changes, newest first",
      },
    })
    .input(ListHistory)
    .output(HistoryPage)
    .query(({ ctx, input }) => answer(listHistory(ctx.scope, input))),

  create: writer
    .meta({ rest: { method: "POST", path: "/tasks", status: 201, summary: "Create a task" } })
    .input(compiled(CreateTask))
    .output(WrittenTask)
    .mutation(({ ctx, input }) =>
      ctx.write(createTask, input, input.parent ? {} : { together: createEach }),
    ),

  update: writer
    .meta({ rest: { method: "PATCH", path: "/tasks/{task}", summary: "Change a task" } })
    .input(compiled(UpdateTask))
    .output(WrittenTask)
    .mutation(({ ctx, input }) =>
      ctx.write(updateTask, input, input.parent ? {} : { together: updateEach }),
    ),

  previewMove: writer
    .input(PreviewMove)
    .output(MovePreview)
    .query(({ ctx, input }) => answer(previewMove(ctx.scope, input))),

  move: writer
    .meta({
      rest: {
        method: "POST",
        path: "/tasks/{task}/move",
        summary: "Move a task to another project",
        description:
          "It gets a new key, and the old one still leads to it. Custom values that have no place there come back if the task does.",
      },
    })
    .input(MoveTask)
    .output(Task)
    .mutation(({ ctx, input }) => ctx.write(moveTask, input)),

  delete: writer
    .meta({
      rest: { method: "DELETE", path: "/tasks/{task}", summary: "Move a task to the trash" },
    })
    .input(VersionedTask)
    .output(Task)
    .mutation(({ ctx, input }) => ctx.write(deleteTask, input)),

  restore: writer
    .meta({ rest: { method: "POST", path: "/tasks/{task}/restore", summary: "Restore a task" } })
    .input(OneTask)
    .output(Task)
    .mutation(({ ctx, input }) => ctx.write(restoreTask, input)),

  updateMany: writer
    .meta({
      rest: {
        method: "POST",
        path: "/tasks/bulk/update",
        summary: "Change many tasks, all or none",
      },
    })
    .input(UpdateTasks)
    .output(ChangedTasks)
    .mutation(({ ctx, input }) => ctx.write(updateTasks, input)),

  deleteMany: writer
    .meta({
      rest: { method: "POST", path: "/tasks/bulk/delete", summary: "Move many tasks to the trash" },
    })
    .input(ManyTasks)
    .output(ChangedTasks)
    .mutation(({ ctx, input }) => ctx.write(deleteTasks, input)),

  restoreMany: writer
    .meta({ rest: { method: "POST", path: "/tasks/bulk/restore", summary: "Restore many tasks" } })
    .input(ManyTasks)
    .output(ChangedTasks)
    .mutation(({ ctx, input }) => ctx.write(restoreTasks, input)),

  undo: writer
    .meta({
      rest: {
        method: "POST",
        path: "/tasks/undo",
        summary: "Undo one of your changes to tasks",
        description:
          "A task whose value has been changed since stays as it is, and is listed in `kept`. To redo, undo the undo.",
      },
    })
    .input(UndoCommand)
    .output(Undone)
    .mutation(({ ctx, input }) => ctx.write(undoCommand, input)),
});
