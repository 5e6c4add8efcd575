import { CreateLabel, Label, OneLabel, UpdateLabel } from "@taskloom/shared";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { createLabel } from "./create-label.ts";
import { deleteLabel, restoreLabel, updateLabel } from "./update-label.ts";

const manager = memberProcedure("label.manage");

export const labelsRouter = router({
  create: manager
    .input(CreateLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(createLabel, input)),

  update: manager
    .input(UpdateLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(updateLabel, input)),

  delete: manager
    .input(OneLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(deleteLabel, input)),

  restore: manager
    .input(OneLabel)
    .output(Label)
    .mutation(({ ctx, input }) => ctx.write(restoreLabel, input)),
});
