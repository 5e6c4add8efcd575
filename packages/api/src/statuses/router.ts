import { CreateStatus, DeleteStatus, Project, UpdateStatus } from "@taskloom/shared";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { createStatus } from "./create-status.ts";
import { deleteStatus } from "./delete-status.ts";
import { updateStatus } from "./update-status.ts";

const manager = memberProcedure("project.manage");

/** Each answers with the whole project, since a change to one status can move the others. */
export const statusesRouter = router({
  create: manager
    .input(CreateStatus)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(createStatus, input)),

  update: manager
    .input(UpdateStatus)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(updateStatus, input)),

  delete: manager
    .input(DeleteStatus)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(deleteStatus, input)),
});
