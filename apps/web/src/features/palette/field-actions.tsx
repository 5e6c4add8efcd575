import { can, checkTaskFields, type Field, type Project, unitOf } from "@taskloom/shared";
import { type SyntheticEvent, useState } from "react";
import { useTranslations } from "use-intl";
import type { Action, PageProps } from "@/features/actions/registry.ts";
import { EDIT } from "@/features/actions/task-actions.tsx";
import { FieldIcon } from "@/features/fields/field-icon.tsx";
import { FieldEditor } from "@/features/fields/editors/field-editor.tsx";
import { viewOf } from "@/features/fields/registry.ts";
import { commonValue } from "@/features/selection/common-value.ts";
import { useEditTasks } from "@/features/selection/use-edit-tasks.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { toast } from "@/ui/toast.ts";

function FieldPage({
  tasks,
  close,
  project,
  field,
}: PageProps & { project: Project; field: Field }) {
  const t = useTranslations();
  const { update } = useEditTasks();
  const [value, setValue] = useState<unknown>(
    () => commonValue(tasks, ({ fields }) => fields[field.key]) ?? null,
  );
  const [error, setError] = useState<string>();
  const view = viewOf(field);

  /** Answers why `next` does not fit, if it does not. The server checks it for every task. */
  function save(next: unknown): string | undefined {
    const task = tasks.find((each) => each.project === project.key);
    const checked = checkTaskFields(project, { fields: { [field.key]: next } }, task && { task });
    if (!checked.ok) return checked.error.issues[0]?.message ?? checked.error.message;
    update(tasks, { fields: checked.value });
    return undefined;
  }

  function pick(next: unknown) {
    const description = save(next);
    if (description === undefined) setValue(next);
    else toast.error(t("fields.refused", { field: field.name }), { description });
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const reason = save(value);
    if (reason === undefined) close();
    else setError(reason);
  }

  const editor = { field, name: `palette.${field.key}`, look: "form", value, error } as const;
  if (view.picks) return <FieldEditor {...editor} popup={{}} onChange={pick} />;
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-3 p-4">
      <FieldEditor
        {...editor}
        onChange={(next) => {
          setValue(next);
          setError(undefined);
        }}
      />
      <Button type="submit" variant="primary" className="self-end">
        {t("ui.save")}
      </Button>
    </form>
  );
}

/** An action for each custom field that means the same in the projects of all of `tasks`. */
export function useFieldActions(tasks: readonly ShownTask[]): Action[] {
  const t = useTranslations("actions.set");
  const { projects, role } = useWorkspace();
  const [project, ...others] = projects.filter(({ key }) =>
    tasks.some((task) => task.project === key),
  );
  if (!project || !can(role, EDIT.permission)) return [];

  const isShared = (field: Field) =>
    others.every(({ fields }) =>
      fields.some(
        (each) =>
          each.key === field.key && each.type === field.type && unitOf(each) === unitOf(field),
      ),
    );
  return project.fields.filter(isShared).map((field) => ({
    ...EDIT,
    id: `fields.${field.key}`,
    label: t("field", { field: field.name }),
    icon: <FieldIcon type={field.type} />,
    page: (props) => <FieldPage {...props} project={project} field={field} />,
  }));
}
