import { pick } from "@taskloom/kit";
import {
  CreateTask,
  defaultStatus,
  fieldsLacking,
  fieldsOf,
  occasionOf,
  type Project,
} from "@taskloom/shared";
import { Plus } from "lucide-react";
import { type KeyboardEvent, useEffect, useRef } from "react";
import { useTranslations } from "use-intl";
import { FieldInputs } from "@/features/fields/field-inputs.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import { useSubtaskRequest } from "./requests.ts";

/**
 * Adds one sub-task after another: a title, Enter, the next. Each joins its parent's project and
 * cycle. A required field starts with the parent's value, and shows once there is a title.
 */
export function SubtaskForm({ parent, project }: { parent: ShownTask; project: Project }) {
  const t = useTranslations("structure.actions");
  const { createTask } = useCommands();
  const cycle = useWorkspace().cycles.find(
    (each) => each.project === project.key && each.number === parent.cycle && !each.completedAt,
  );
  const title = useRef<HTMLInputElement>(null);
  const needed = fieldsLacking(project, { status: defaultStatus(project).key, fields: {} });

  const form = useForm({
    schema: CreateTask.pick({ title: true }).extend({
      fields: fieldsOf(project).schema(occasionOf(project, undefined)),
    }),
    initial: {
      title: "",
      fields: pick(
        parent.fields,
        needed.map(({ key }) => key),
      ),
    },
    onSubmit(values) {
      createTask({ ...values, project: project.key, parent: parent.id, cycle: cycle?.number });
      form.reset({ ...form.values, title: "" });
      title.current?.focus();
    },
  });
  const hasTitle = form.values.title.trim() !== "";

  const isAsked = useSubtaskRequest((state) => state.parent === parent.id);
  useEffect(() => {
    if (!isAsked) return;
    useSubtaskRequest.setState({ parent: undefined });
    title.current?.focus();
  }, [isAsked]);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.key === "Enter" && !hasTitle) event.preventDefault();
    if (event.key !== "Escape") return;
    event.preventDefault();
    form.reset({ ...form.values, title: "" });
    // The panel, where single keys are shortcuts again.
    event.currentTarget.closest<HTMLElement>("[role=dialog]")?.focus({ preventScroll: true });
  }

  return (
    <form {...form.props}>
      <div className="group -mx-2 flex h-8 items-center gap-2 rounded-md px-2 -outline-offset-2 outline-accent-fg hover:bg-hover has-[input:focus]:bg-transparent has-[input:focus]:outline-2">
        <Plus className="text-muted" />
        <input
          ref={title}
          data-add
          name="title"
          value={form.values.title}
          onChange={form.text("title").onChange}
          onKeyDown={onKeyDown}
          aria-label={t("subtask")}
          placeholder={t("subtask")}
          autoComplete="off"
          enterKeyHint="next"
          className="h-full min-w-0 flex-1 outline-none placeholder:text-muted pointer-coarse:text-[1rem]"
        />
        <span className="flex opacity-0 group-focus-within:opacity-100 group-hover:opacity-100">
          <Kbd keys={hasTitle ? "Enter" : "shift+s"} />
        </span>
      </div>
      {hasTitle && (
        <div className="mt-2 flex flex-col items-stretch gap-3 pb-2 pl-6 empty:hidden">
          <FieldInputs fields={needed} form={form} />
          <FormError message={form.errors.title ?? form.formError} />
          {needed.length > 0 && (
            <Button type="submit" size="sm" className="self-end">
              {t("subtask")}
            </Button>
          )}
        </div>
      )}
    </form>
  );
}
