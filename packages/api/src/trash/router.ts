import { EmptiedTrash, NoInput, TrashContents } from "@taskloom/shared";
import { listTrashedAttachments } from "../attachments/find-attachments.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { listTrashedFields } from "../fields/trash-field.ts";
import { listLabels } from "../labels/list-labels.ts";
import { listProjects } from "../projects/find-projects.ts";
import { emptyTrash } from "./empty-trash.ts";

export const trashRouter = router({
  list: memberProcedure("workspace.read")
    .meta({
      rest: {
        method: "GET",
        path: "/trash",
        summary: "List the trash",
        description:
          "Its tasks and views are listed at `/tasks` and `/views`, with `trashed=true`.",
      },
    })
    .input(NoInput)
    .output(TrashContents)
    .query(async ({ ctx }) => ({
      projects: await listProjects(ctx.scope, { trashed: true }),
      labels: await listLabels(ctx.scope, { trashed: true }),
      fields: await listTrashedFields(ctx.scope),
      attachments: await listTrashedAttachments(ctx.scope),
    })),

  empty: memberProcedure("trash.empty")
    .meta({
      rest: {
        method: "DELETE",
        path: "/trash",
        summary: "Empty the trash",
        description: "This cannot be undone.",
      },
    })
    .input(NoInput)
    .output(EmptiedTrash)
    .mutation(({ ctx }) => ctx.write(emptyTrash, undefined)),
});
