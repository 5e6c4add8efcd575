import {
  CreateForm,
  FormLink,
  IntakeForm,
  OneForm,
  OneProject,
  PublicForm,
  PublishedForm,
  SubmitForm,
  UpdateForm,
} from "@taskloom/shared";
import * as z from "zod";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { publicProcedure, router } from "../core/trpc.ts";
import { createForm, deleteForm, listForms, updateForm } from "./manage-forms.ts";
import { showForm, submitForm } from "./submit-form.ts";

const manager = memberProcedure("project.manage");

export const formsRouter = router({
  list: manager
    .input(OneProject)
    .output(z.array(PublishedForm))
    .query(async ({ ctx, input }) => {
      const forms = await answer(listForms(ctx.scope, input));
      // A link files tasks, which a read-only token must have no way to do.
      return ctx.member.readOnly ? forms.map((form) => ({ ...form, token: null })) : forms;
    }),

  create: manager
    .input(CreateForm)
    .output(PublishedForm)
    .mutation(({ ctx, input }) =>
      ctx.write(createForm, input, { onRepeat: (first) => ({ ...first, token: null }) }),
    ),

  update: manager
    .input(UpdateForm)
    .output(IntakeForm)
    .mutation(({ ctx, input }) => ctx.write(updateForm, input)),

  delete: manager
    .input(OneForm)
    .output(IntakeForm)
    .mutation(({ ctx, input }) => ctx.write(deleteForm, input)),

  show: publicProcedure
    .input(FormLink)
    .output(PublicForm)
    .query(({ ctx, input }) => answer(showForm(ctx.db, input))),

  submit: publicProcedure
    .input(SubmitForm)
    .output(z.void())
    .mutation(({ ctx, input }) => answer(submitForm(ctx, input))),
});
