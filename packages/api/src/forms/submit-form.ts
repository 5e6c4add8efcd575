import type { Transaction } from "@taskloom/db";
import { map, ok } from "@taskloom/kit";
import {
  compileFields,
  FieldRules,
  kindOf,
  messages,
  validate,
  WorkspaceId,
  type FormLink,
  type IntakeForm,
  type Project,
  type PublicForm,
  type SubmitForm,
} from "@taskloom/shared";
import * as z from "zod";
import type { Context } from "../core/context.ts";
import { countAttempt } from "../core/count-attempts.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { findProject } from "../projects/find-projects.ts";
import { createTask } from "../tasks/create-task.ts";
import { commit } from "../write/work.ts";
import { say } from "./messages.ts";
import { presentForm } from "./present.ts";

/** Submissions to one form in ten minutes. */
const PER_ADDRESS = 20;
const FROM_ANYWHERE = 500;

interface OpenForm {
  workspaceId: WorkspaceId;
  project: Project;
  form: IntakeForm;
}

/** What the holder of a link is shown. */
export async function showForm(db: Transaction, link: FormLink): Promise<Outcome<PublicForm>> {
  return map(await openForm(db, link), toPublic);
}

/** Files a task for someone with no account, who is told nothing about it in return. */
export async function submitForm(
  ctx: Context,
  { token, ...values }: SubmitForm,
): Promise<Outcome<undefined>> {
  const opened = await openForm(ctx.db, { token });
  if (!opened.ok) return opened;
  const { workspaceId, form } = opened.value;

  // First against the public form alone, so that no message can name a field that it hides.
  const asked = compileFields(toPublic(opened.value).fields).schema({ kind: "create" });
  const checked = validate(z.object({ fields: asked }), values);
  if (!checked.ok) return checked;
  if (values.description && !form.askDescription) {
    return refuse("invalid", messages.unknownProperty("description"), ["description"]);
  }

  const allowed = await countAttempt(ctx.db, [
    { key: `form ${form.id} from ${ctx.address}`, max: PER_ADDRESS },
    { key: `form ${form.id}`, max: FROM_ANYWHERE },
  ]);
  if (!allowed.ok) return allowed;

  return commit(ctx, { source: "form" }, async ({ db, enter }) => {
    if (values.id && (await db.task.count({ where: { workspaceId, id: values.id } })) > 0)
      return ok();
    const input = {
      ...values,
      project: form.project,
      status: form.status,
      fields: checked.value.fields,
    };
    return map(
      await createTask(enter(workspaceId, null), input, { askedFor: form.fields }),
      () => undefined,
    );
  });
}

async function openForm(db: Transaction, { token }: FormLink): Promise<Outcome<OpenForm>> {
  const row = await db.intakeForm.findUnique({ where: { token }, include: { project: true } });
  if (!row) return refuse("not_found", say.notFound());
  const workspaceId = WorkspaceId.decode(row.workspaceId);
  const project = await findProject({ db, workspaceId }, row.project.key);
  if (!row.open || !project.ok) return refuse("forbidden", say.closed());
  return ok({ workspaceId, project: project.value, form: presentForm(row, project.value) });
}

function toPublic({ form, project }: OpenForm): PublicForm {
  const fields = form.fields
    .flatMap((key) => project.fields.filter((field) => field.key === key))
    .map((field) =>
      FieldRules.decode({
        ...field,
        required: field.required || field.requiredIn.includes(form.status),
        requiredIn: [],
        // A field that was once a select still remembers its options.
        options: kindOf(field).settings.includes("options") ? field.options : [],
      }),
    );
  return { name: form.name, intro: form.intro, askDescription: form.askDescription, fields };
}
