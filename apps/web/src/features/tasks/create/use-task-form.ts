import { assertDefined } from "@taskloom/kit";
import { CalendarDate, CreateTask, defaultStatus, type Project, Rank } from "@taskloom/shared";
import { useEffect, useEffectEvent, useState } from "react";
import { useTranslations } from "use-intl";
import type * as z from "zod";
import { create } from "zustand";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { type Form, useForm } from "@/forms/use-form.ts";
import { toast } from "@/ui/toast.ts";
import { useOpenTask } from "../use-task-panel.ts";
import { type KeptDraft, startingDraft, type TaskDraft } from "./task-draft.ts";

/** The last draft of each person in each workspace. */
const useKeptDrafts = create<Record<string, KeptDraft>>(() => ({}));

interface TaskForm {
  form: Form<z.input<typeof CreateTask>>;
  draft: TaskDraft & { status: string };
  project: Project;
  /** Empties the title and description. The properties stay, for the next task. */
  clear: () => void;
}

/** The form of a new task. However its dialog closes, what was typed is there the next time. */
export function useTaskForm(defaults: Partial<CreateTask>, onCreated: () => void): TaskForm {
  const t = useTranslations("tasks.create");
  const { me, projects } = useWorkspace();
  const commands = useCommands();
  const openTask = useOpenTask();
  const [initial] = useState(() =>
    startingDraft(defaults, projects, useKeptDrafts.getState()[me.id]),
  );

  const form = useForm({
    schema: CreateTask,
    initial,
    onSubmit(input) {
      commands.createTask(
        { ...input, project: draft.project, status: draft.status },
        {
          onConfirmed: (task) =>
            toast(t("created", { key: task.key }), {
              description: task.title,
              action: { label: t("open"), onClick: () => openTask(task) },
            }),
        },
      );
      clear();
      onCreated();
    },
  });

  // The project or the status can be deleted while the dialog is open.
  const { values } = form;
  const project = projects.find(({ key }) => key === values.project) ?? projects[0];
  assertDefined(project, "The form is shown only in a workspace that has a project");
  const draft: TaskForm["draft"] = {
    project: project.key,
    title: values.title,
    description: values.description ?? "",
    status: (project.statuses.find(({ key }) => key === values.status) ?? defaultStatus(project))
      .key,
    priority: values.priority ?? "none",
    assignee: values.assignee ?? null,
    labels: values.labels ?? [],
    due: CalendarDate.safeParse(values.due).data ?? null,
    rank: Rank.safeParse(values.rank).data,
  };

  const keep = (kept: TaskDraft) => useKeptDrafts.setState({ [me.id]: { draft: kept, defaults } });
  const onEdit = useEffectEvent(() => keep(draft));
  useEffect(() => onEdit(), [values]);

  function clear() {
    // A rank is one place in a column, so it is good for one task.
    const next = { ...draft, title: "", description: "", rank: undefined };
    form.reset(next);
    keep(next);
  }

  return { form, draft, project, clear };
}
