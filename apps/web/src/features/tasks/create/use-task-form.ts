import { assertDefined } from "@taskloom/kit";
import {
  CalendarDate,
  CreateTask,
  defaultStatus,
  fieldsOf,
  occasionOf,
  type Project,
  Rank,
  Recurrence,
} from "@taskloom/shared";
import { useEffect, useEffectEvent, useState } from "react";
import { useTranslations } from "use-intl";
import type * as z from "zod";
import { stageFiles } from "@/features/attachments/staged-store.ts";
import { useUpload } from "@/features/attachments/use-upload.ts";
import { carryOver } from "@/features/fields/carry-over.ts";
import type { Refusal } from "@/features/sync/core/outbox.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useSync } from "@/features/sync/use-sync.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { type Form, useForm } from "@/forms/use-form.ts";
import { toast } from "@/ui/toast.ts";
import { useQuickCreate, useQuickCreateStore } from "../quick-create-store.ts";
import { useOpenTask } from "../use-task-panel.ts";
import { hasKeptWords, keepDraft, keptDraft } from "./kept-draft.ts";
import { type KeptDraft, startingDraft, type TaskDraft } from "./task-draft.ts";

function schemaOf(project: Project, status: string) {
  return CreateTask.extend({ fields: fieldsOf(project).schema(occasionOf(project, status)) });
}

type Values = z.input<ReturnType<typeof schemaOf>>;

/** The project or the status can be deleted while the dialog is open. */
function destination(projects: readonly Project[], values: Values) {
  const project = projects.find(({ key }) => key === values.project) ?? projects[0];
  assertDefined(project, "The form is shown only in a workspace that has a project");
  const status =
    project.statuses.find(({ key }) => key === values.status) ?? defaultStatus(project);
  return { project, status: status.key };
}

/** Sends a task. If the server refuses it, as when a field changed meanwhile, its draft comes back. */
function useSend(): (input: CreateTask, sent: KeptDraft) => void {
  const t = useTranslations("tasks.create");
  const { me } = useWorkspace();
  const { outbox } = useSync();
  const commands = useCommands();
  const quickCreate = useQuickCreate();
  const openTask = useOpenTask();
  const { attach } = useUpload();

  function takeBack(sent: KeptDraft, files: File[], refusal: Refusal) {
    const isOpen = useQuickCreateStore.getState().request !== undefined;
    // A newer draft is not written over. The refusal itself still offers its text.
    if (isOpen || hasKeptWords(me.id)) return;
    keepDraft(me.id, sent);
    stageFiles(me.id, files);
    // The draft is stored now, and two copies would invite two tasks.
    outbox.dismiss(refusal);
    toast(t("kept"), {
      description: sent.draft.title,
      action: { label: t("resume"), onClick: () => quickCreate.open(sent.defaults) },
    });
  }

  return (input, sent) => {
    const files = stageFiles(me.id, []);
    const id = commands.createTask(input, {
      onConfirmed(task) {
        stopWatching();
        attach(task.id, files);
        toast(t("created", { key: task.key }), {
          description: task.title,
          action: { label: t("open"), onClick: () => openTask(task) },
        });
      },
    });
    useQuickCreateStore.setState({ made: id });
    const stopWatching = outbox.on("refused", (refusal) => {
      if (refusal.command.task !== id) return;
      stopWatching();
      takeBack(sent, files, refusal);
    });
  };
}

interface TaskForm {
  form: Form<Values>;
  draft: TaskDraft & { status: string };
  project: Project;
  /** Empties the title, description, fields and files. The properties stay, for the next task. */
  clear: () => void;
}

/** The form of a new task. However its dialog closes, what was typed is there the next time. */
export function useTaskForm(defaults: Partial<CreateTask>, onCreated: () => void): TaskForm {
  const { me, projects, cycles } = useWorkspace();
  const send = useSend();
  const [initial] = useState(() => startingDraft(defaults, projects, keptDraft(me.id)));

  const form = useForm({
    schema(values: Values) {
      const { project, status } = destination(projects, values);
      return schemaOf(project, status);
    },
    initial,
    onSubmit(input) {
      send(
        { ...input, project: project.key, status, cycle: draft.cycle },
        { draft, defaults, asked: project.fields },
      );
      clear();
      onCreated();
    },
  });

  const { values } = form;
  const { project, status } = destination(projects, values);
  // The page may be that of a finished cycle, or the cycle may end while the dialog is open.
  const cycle = cycles.find(
    (each) => each.project === project.key && each.number === values.cycle && !each.completedAt,
  );
  const draft: TaskForm["draft"] = {
    project: project.key,
    title: values.title,
    description: values.description ?? "",
    status,
    priority: values.priority ?? "none",
    assignee: values.assignee ?? null,
    labels: values.labels ?? [],
    due: CalendarDate.safeParse(values.due).data ?? null,
    estimate: values.estimate ?? null,
    parent: values.parent,
    recurrence: Recurrence.safeParse(values.recurrence).data ?? null,
    cycle: cycle?.number ?? null,
    rank: Rank.safeParse(values.rank).data,
    fields: values.fields ?? {},
  };

  const keep = (kept: TaskDraft) =>
    keepDraft(me.id, { draft: kept, defaults, asked: project.fields });
  const onEdit = useEffectEvent(() => keep(draft));
  useEffect(() => onEdit(), [values]);

  function clear() {
    const fields = carryOver(defaults.fields ?? {}, [], project.fields);
    // A rank is one place in a column, so it is good for one task.
    const next = { ...draft, title: "", description: "", rank: undefined, fields };
    form.reset(next);
    stageFiles(me.id, []);
    keep(next);
  }

  return { form, draft, project, clear };
}
