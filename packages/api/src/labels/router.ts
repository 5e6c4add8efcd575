import { CreateLabel, Label, LabelList, NoInput, OneLabel, UpdateLabel } from "@taskloom/shared";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { createLabel } from "./create-label.ts";
import { listLabels } from "./list-labels.ts";
import { deleteLabel, restoreLabel, updateLabel } from "./update-label.ts";

const manager = memberProcedure("label.manage");

export const labelsRouter = router({
  list: memberProcedure("workspace.read")
    .meta({ rest: { method: "GET", path: "/labels", summary: "List labels" } })
    .input(NoInput)
    .output(LabelList)
    .query(async ({ ctx }) => ({ items: await listLabels(ctx.scope) })),

  create: manager
    .meta({ rest: { method: "POST", path: "/labels", status: 201, summary: "Create a label" } })
    .input(CreateLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(createLabel, input)),

  update: manager
    .meta({
      rest: { method: "PATCH", path: "/labels/{label}", summary: "Rename or recolour a label" },
    })
    .input(UpdateLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(updateLabel, input)),

  delete: manager
    .meta({
      rest: { method: "DELETE", path: "/labels/{label}", summary: "Move a label to the trash" },
    })
    .input(OneLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(deleteLabel, input)),

  restore: manager
    .meta({ rest: { method: "POST", path: "/labels/{label}/restore", summary: "Restore a label" } })
    .input(OneLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(restoreLabel, input)),
});
