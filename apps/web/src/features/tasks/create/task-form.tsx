import { type CreateTask, labelKey, type Project, sortLabels } from "@taskloom/shared";
import clsx from "clsx";
import { ChevronRight, X } from "lucide-react";
import { Fragment, type KeyboardEvent, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { StagedFiles } from "@/features/attachments/staged-files.tsx";
import { MarkdownField } from "@/features/editor/markdown-field.tsx";
import { usePlanningProperties } from "@/features/cycles/use-planning-properties.tsx";
import { FieldInputs } from "@/features/fields/field-inputs.tsx";
import { ParentButton } from "@/features/structure/parent-button.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/checkbox.tsx";
import { ColorDot } from "@/ui/color-dot.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Picker } from "@/ui/picker.tsx";
import { isComposing, matchesShortcut } from "@/ui/shortcut.ts";
import { Textarea } from "@/ui/textarea.tsx";
import { Tooltip } from "@/ui/tooltip.tsx";
import { singleLine } from "../single-line.ts";
import { useProperties } from "../use-properties.tsx";
import { hasWords } from "./task-draft.ts";
import { useTaskForm } from "./use-task-form.ts";

/** A new task: its words, its properties as a row of buttons, and its project's fields. */
export function TaskForm({
  defaults,
  onClose,
}: {
  defaults: Partial<CreateTask>;
  onClose: () => void;
}) {
  const t = useTranslations("tasks");
  const ui = useTranslations("ui");
  const { projects } = useWorkspace();
  const title = useRef<HTMLTextAreaElement>(null);
  const [more, setMore] = useState(false);
  const { form, draft, project, clear } = useTaskForm(defaults, () =>
    more ? title.current?.focus() : onClose(),
  );

  const properties = useProperties({
    project,
    values: draft,
    onChange({ status, priority, assignee, due, estimate }) {
      if (status !== undefined) form.setValue("status", status);
      if (priority !== undefined) form.setValue("priority", priority);
      if (assignee !== undefined) form.setValue("assignee", assignee);
      if (due !== undefined) form.setValue("due", due);
      if (estimate !== undefined) form.setValue("estimate", estimate);
      if (due && draft.recurrence) form.setValue("recurrence", { ...draft.recurrence, start: due });
    },
    onLabelsChange({ add = [], remove = [] }) {
      const kept = draft.labels.filter((name) => !remove.map(labelKey).includes(labelKey(name)));
      form.setValue("labels", sortLabels([...kept, ...add]));
    },
  });

  const plans = usePlanningProperties(project, draft, ({ cycle, recurrence }) => {
    if (cycle !== undefined) form.setValue("cycle", cycle);
    if (recurrence !== undefined) form.setValue("recurrence", recurrence);
  });

  function onKeyDown(event: KeyboardEvent<HTMLFormElement>) {
    if (isComposing(event.nativeEvent)) return;
    const inTitle = event.target === title.current && event.key === "Enter";
    if (!inTitle && !matchesShortcut(event, "mod+Enter")) return;
    event.preventDefault();
    event.currentTarget.requestSubmit();
  }

  function discard() {
    clear();
    title.current?.focus();
  }

  return (
    <form {...form.props} onKeyDown={onKeyDown}>
      <div className="flex items-center gap-1.5 pt-3 pr-3 pl-4">
        <Picker<Project>
          label={t("project")}
          items={projects}
          getKey={({ key }) => key}
          getLabel={({ name }) => name}
          getKeywords={({ key }) => key}
          getIcon={({ color }) => <ColorDot color={color} />}
          value={project}
          onChange={({ key }) => {
            // The same number is another cycle there.
            if (key !== project.key) form.setValue("cycle", null);
            form.setValue("project", key);
          }}
          trigger={
            <Button
              size="sm"
              aria-label={t("property", { name: t("project"), value: project.name })}
              className="max-w-44 text-xs"
            >
              <ColorDot color={project.color} />
              <span className="truncate">{project.name}</span>
            </Button>
          }
        />
        <ChevronRight className="size-3.5 text-faint" />
        <span aria-hidden className="flex-1 text-muted">
          {t("create.title")}
        </span>
        <IconButton label={ui("close")} onClick={onClose}>
          <X />
        </IconButton>
      </div>

      <div className="flex flex-col gap-2 p-4">
        <Field label={t("title")} hideLabel error={form.errors.title}>
          <Textarea
            bare
            data-autofocus
            ref={title}
            {...form.text("title")}
            onChange={(event) => form.setValue("title", singleLine(event.target.value))}
            placeholder={t("create.titlePlaceholder")}
            className="max-h-36 text-lg font-medium"
          />
        </Field>
        <Field label={t("description")} hideLabel error={form.errors.description}>
          <MarkdownField
            name="description"
            label={t("description")}
            value={draft.description}
            onChange={(description) => form.setValue("description", description)}
            placeholder={t("panel.addDescription")}
            className="max-h-[40dvh]! min-h-16 overflow-y-auto text-[0.875rem]/6"
          />
        </Field>
        <div className="flex flex-wrap gap-1.5">
          {[...properties, ...plans].map(({ name, icon, text, isSet, picker }) => (
            <Fragment key={name}>
              {picker({
                trigger: (
                  <Button
                    size="sm"
                    aria-label={t("property", { name: t(name), value: text })}
                    className={clsx("max-w-48 text-xs", !isSet && "text-muted")}
                  >
                    {icon}
                    <span className="truncate">{isSet ? text : t(name)}</span>
                  </Button>
                ),
              })}
            </Fragment>
          ))}
          <ParentButton
            project={project.key}
            value={draft.parent ?? null}
            onChange={(parent) => form.setValue("parent", parent)}
          />
          <StagedFiles />
        </div>
        <FormError message={form.formError} />
      </div>

      <div className="grid scroll-py-10 gap-x-4 gap-y-3 border-t p-4 empty:hidden sm:max-h-[42dvh] sm:grid-cols-2 sm:overflow-y-auto">
        <FieldInputs fields={project.fields} form={form} />
      </div>

      <div className="sticky bottom-0 flex items-center gap-3 rounded-b-xl border-t bg-raised px-4 py-3">
        {hasWords(draft, defaults) && (
          <Button variant="ghost" size="sm" className="-ml-2" onClick={discard}>
            {t("create.discard")}
          </Button>
        )}
        <Checkbox
          label={t("create.more")}
          value={more}
          onChange={setMore}
          className="ml-auto text-muted"
        />
        <Tooltip label={t("create.submit")} shortcut="mod+Enter">
          <Button type="submit" variant="primary">
            {t("create.submit")}
          </Button>
        </Tooltip>
      </div>
    </form>
  );
}
