import * as z from "zod";
import { LinkToken } from "../accounts/schema.ts";
import { FieldKey } from "../fields/commands.ts";
import { FieldRules } from "../fields/schema.ts";
import { LIMITS } from "../limits.ts";
import { ProjectKey } from "../projects/key.ts";
import { StatusKey } from "../statuses/schema.ts";
import { CreateTask } from "../tasks/schema.ts";
import { FormId } from "../values/ids.ts";
import { line, text } from "../values/text.ts";

const INTRO_LENGTH = 2_000;

/** A public page on which anyone can file a task in one project. */
export const IntakeForm = z.object({
  id: FormId,
  project: z.string(),
  name: z.string(),
  intro: z.string(),
  /** The keys of the custom fields that it asks for, in order. It always asks for a title. */
  fields: z.array(z.string()),
  askDescription: z.boolean(),
  /** Where its tasks land. */
  status: z.string(),
  open: z.boolean(),
});
export type IntakeForm = z.infer<typeof IntakeForm>;

/** A form with its link, `/forms/<token>`. Events and repeated requests leave the token out. */
export const PublishedForm = IntakeForm.extend({ token: z.string().nullable() });
export type PublishedForm = z.infer<typeof PublishedForm>;

const FormSettings = z.strictObject({
  name: line(),
  intro: text(INTRO_LENGTH).optional(),
  fields: z.array(FieldKey).max(LIMITS.fieldsPerProject).optional(),
  askDescription: z.boolean().optional(),
  status: StatusKey.optional(),
  open: z.boolean().optional(),
});

export const CreateForm = FormSettings.extend({ project: ProjectKey });
export type CreateForm = z.infer<typeof CreateForm>;

export const OneForm = z.strictObject({ form: FormId });
export type OneForm = z.infer<typeof OneForm>;

export const UpdateForm = FormSettings.partial().extend(OneForm.shape);
export type UpdateForm = z.infer<typeof UpdateForm>;

export const FormLink = z.strictObject({ token: LinkToken });
export type FormLink = z.infer<typeof FormLink>;

/** All that someone with the link is told. It names no project, status or person. */
export const PublicForm = IntakeForm.pick({ name: true, intro: true, askDescription: true }).extend(
  {
    fields: z.array(FieldRules),
  },
);
export type PublicForm = z.infer<typeof PublicForm>;

/** With an `id`, sending the same submission twice makes one task. */
export const SubmitForm = CreateTask.pick({
  id: true,
  title: true,
  description: true,
  fields: true,
}).extend(FormLink.shape);
export type SubmitForm = z.infer<typeof SubmitForm>;
