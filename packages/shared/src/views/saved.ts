import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { can, type Role } from "../members/roles.ts";
import { ProjectKey } from "../projects/key.ts";
import { Instant } from "../values/dates.ts";
import { PersonId, ViewId } from "../values/ids.ts";
import { Direction } from "../values/page.ts";
import { line, text } from "../values/text.ts";
import { orCustomField, TaskSort } from "./order.ts";
import { TaskGrouping } from "./scope.ts";

export const ViewLayout = z.enum(["board", "list", "calendar"]);
export type ViewLayout = z.infer<typeof ViewLayout>;

/** The properties that every task can show beside its title. */
export const BuiltInColumn = z.enum([
  "key",
  "status",
  "priority",
  "assignee",
  "labels",
  "due",
  "estimate",
  "cycle",
  "project",
  "creator",
  "created",
  "updated",
  "completed",
]);

export const ViewColumn = orCustomField(BuiltInColumn);
export type ViewColumn = z.infer<typeof ViewColumn>;

/** How a view chooses and shows its tasks. */
export const ViewSettings = z.object({
  q: text(LIMITS.filter),
  layout: ViewLayout,
  groupBy: TaskGrouping.nullable(),
  sort: TaskSort,
  order: Direction,
  /** In order. Null leaves the choice to the layout. */
  columns: z
    .array(ViewColumn)
    .max(BuiltInColumn.options.length + LIMITS.fieldsPerProject)
    .nullable(),
  archived: z.boolean(),
});
export type ViewSettings = z.infer<typeof ViewSettings>;

/** A view with a name. Unless it is `shared`, nobody but its owner knows of it. */
export const SavedView = ViewSettings.extend({
  id: ViewId,
  name: z.string(),
  /** Null is a view across projects. */
  project: z.string().nullable(),
  shared: z.boolean(),
  ownerId: PersonId,
  trashedAt: Instant.nullable(),
});
export type SavedView = z.infer<typeof SavedView>;

export const ViewList = z.object({ items: z.array(SavedView) });
export type ViewList = z.infer<typeof ViewList>;

export const OneView = z.strictObject({ view: ViewId });
export type OneView = z.infer<typeof OneView>;

export const ListViews = z.strictObject({ trashed: z.boolean().default(false) });
export type ListViews = z.infer<typeof ListViews>;

const ViewValues = z.strictObject({
  ...ViewSettings.partial().shape,
  name: line(),
  shared: z.boolean().optional(),
});

export const CreateView = ViewValues.extend({
  id: ViewId.optional(),
  project: ProjectKey.nullish(),
});
export type CreateView = z.infer<typeof CreateView>;

export const UpdateView = ViewValues.partial().extend(OneView.shape);
export type UpdateView = z.infer<typeof UpdateView>;

/** Whether someone may change or delete `view`. The team's views belong to all of its editors. */
export function canEditView(
  reader: { id: PersonId; role: Role },
  view: Pick<SavedView, "shared" | "ownerId">,
): boolean {
  return view.shared ? can(reader.role, "view.share") : view.ownerId === reader.id;
}
