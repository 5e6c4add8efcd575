import { map } from "@taskloom/kit";
import {
  CreateStatus,
  DeleteStatus,
  OneProject,
  Project,
  StatusList,
  UpdateStatus,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { findProject } from "../projects/find-projects.ts";
import { createStatus } from "./create-status.ts";
import { deleteStatus } from "./delete-status.ts";
import { updateStatus } from "./update-status.ts";

const manager = memberProcedure("project.manage");

/** A change answers with the whole project, since one status can move the others. */
export const statusesRouter = router({
  list: memberProcedure("workspace.read")
    .meta({
      rest: {
        method: "GET",
        path: "/projects/{project}/statuses",
        summary: "List a project's statuses",
      },
    })
    .input(OneProject)
    .output(StatusList)
    .query(async ({ ctx, input }) =>
      answer(
        map(await findProject(ctx.scope, input.project), ({ statuses }) => ({ items: statuses })),
      ),
    ),

  create: manager
    .meta({
      rest: {
        method: "POST",
        path: "/projects/{project}/statuses",
        status: 201,
        summary: "Add a status",
      },
    })
    .input(CreateStatus)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(createStatus, input)),

  update: manager
    .meta({
      rest: {
        method: "PATCH",
        path: "/projects/{project}/statuses/{status}",
        summary: "Rename, recolour or move a status",
      },
    })
    .input(UpdateStatus)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(updateStatus, input)),

  delete: manager
    .meta({
      rest: {
        method: "DELETE",
        path: "/projects/{project}/statuses/{status}",
        summary: "Delete a status",
      },
    })
    .input(DeleteStatus)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(deleteStatus, input)),
});
