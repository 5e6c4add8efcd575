import { map } from "@taskloom/kit";
import {
  CreateField,
  Field,
  FieldImpact,
  FieldList,
  OneField,
  OneProject,
  UpdateField,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { findProject } from "../projects/find-projects.ts";
import { createField } from "./create-field.ts";
import { previewChange } from "./preview-change.ts";
import { deleteField, restoreField } from "./trash-field.ts";
import { updateField } from "./update-field.ts";

const manager = memberProcedure("project.manage");

export const fieldsRouter = router({
  list: memberProcedure("workspace.read")
    .meta({
      rest: {
        method: "GET",
        path: "/projects/{project}/fields",
        summary: "List a project's custom fields",
      },
    })
    .input(OneProject)
    .output(FieldList)
    .query(async ({ ctx, input }) =>
      answer(map(await findProject(ctx.scope, input.project), ({ fields }) => ({ items: fields }))),
    ),

  create: manager
    .meta({
      rest: {
        method: "POST",
        path: "/projects/{project}/fields",
        status: 201,
        summary: "Add a custom field",
      },
    })
    .input(CreateField)
    .output(Field)
    .mutation(({ ctx, input }) => ctx.write(createField, input)),

  /** It changes nothing, but a thousand options do not fit in the URL of a query. */
  preview: manager
    .meta({
      rest: {
        method: "POST",
        path: "/projects/{project}/fields/{field}/preview",
        summary: "Preview a change to a field",
        description: "Changes nothing, and says what the same `PATCH` would do to the tasks.",
      },
    })
    .input(UpdateField)
    .output(FieldImpact)
    .mutation(({ ctx, input }) =>
      answer(ctx.db.$transaction((db) => previewChange({ ...ctx.scope, db }, input))),
    ),

  update: manager
    .meta({
      rest: {
        method: "PATCH",
        path: "/projects/{project}/fields/{field}",
        summary: "Change a field",
      },
    })
    .input(UpdateField)
    .output(Field)
    .mutation(({ ctx, input }) => ctx.write(updateField, input)),

  delete: manager
    .meta({
      rest: {
        method: "DELETE",
        path: "/projects/{project}/fields/{field}",
        summary: "Move a field to the trash",
      },
    })
    .input(OneField)
    .output(Field)
    .mutation(({ ctx, input }) => ctx.write(deleteField, input)),

  restore: manager
    .meta({
      rest: {
        method: "POST",
        path: "/projects/{project}/fields/{field}/restore",
        summary: "Restore a field",
      },
    })
    .input(OneField)
    .output(Field)
    .mutation(({ ctx, input }) => ctx.write(restoreField, input)),
});
