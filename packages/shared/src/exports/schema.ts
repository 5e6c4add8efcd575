import * as z from "zod";
import { Direction } from "../values/page.ts";
import { TaskSort } from "../views/order.ts";
import { TaskScope } from "../views/scope.ts";

export const ExportFormat = z.enum(["csv", "json"]);
export type ExportFormat = z.infer<typeof ExportFormat>;

/** Which tasks to export, and in what order. Unlike a list, it holds archived tasks unless told not to. */
export const ExportTasks = TaskScope.omit({ group: true, trashed: true }).extend({
  format: ExportFormat,
  archived: z.boolean().default(true),
  sort: TaskSort.default("manual"),
  order: Direction.default("asc"),
});
export type ExportTasks = z.infer<typeof ExportTasks>;
