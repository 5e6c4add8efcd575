import type { IntakeFormRow } from "@taskloom/db";
import { canAsk, defaultStatus, IntakeForm, type Project } from "@taskloom/shared";

/**
 * A form as its project is today, without its link. It drops a field that has been deleted or has
 * become a list of people, and falls back from a status that has been deleted.
 */
export function presentForm(row: IntakeFormRow, project: Project): IntakeForm {
  const fields = row.fieldIds.flatMap((id) =>
    project.fields.filter((field) => field.id === id && canAsk(field)),
  );
  const status = project.statuses.find(({ key }) => key === row.status) ?? defaultStatus(project);
  return IntakeForm.decode({
    id: row.id,
    project: project.key,
    name: row.name,
    intro: row.intro,
    fields: fields.map(({ key }) => key),
    askDescription: row.askDescription,
    status: status.key,
    open: row.open,
  });
}
