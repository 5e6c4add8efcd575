import { commonValue } from "@/features/selection/common-value.ts";
import { useEditTasks } from "@/features/selection/use-edit-tasks.ts";
import { EstimatePicker } from "@/features/structure/estimate-picker.tsx";
import { AssigneePicker } from "@/features/tasks/pickers/assignee-picker.tsx";
import { DuePicker } from "@/features/tasks/pickers/due-picker.tsx";
import { LabelsPicker } from "@/features/tasks/pickers/labels-picker.tsx";
import { PriorityPicker } from "@/features/tasks/pickers/priority-picker.tsx";
import { StatusPicker } from "@/features/tasks/pickers/status-picker.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import type { PageProps } from "./registry.ts";

/** Offers the statuses that the projects of all the tasks have. */
export function StatusPage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  const projects = useWorkspace().projects.filter(({ key }) =>
    tasks.some(({ project }) => project === key),
  );
  const statuses = (projects[0]?.statuses ?? []).filter(({ key }) =>
    projects.every((project) => project.statuses.some((status) => status.key === key)),
  );
  return (
    <StatusPicker
      project={{ statuses }}
      value={commonValue(tasks, ({ status }) => status)}
      onChange={(status) => update(tasks, { status })}
    />
  );
}

/** Gives the tasks a priority. */
export function PriorityPage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  return (
    <PriorityPicker
      value={commonValue(tasks, ({ priority }) => priority)}
      onChange={(priority) => update(tasks, { priority })}
    />
  );
}

/** Gives the tasks an assignee. */
export function AssigneePage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  return (
    <AssigneePicker
      value={commonValue(tasks, ({ assignee }) => assignee)}
      onChange={(assignee) => update(tasks, { assignee })}
    />
  );
}

/** A label is ticked when every task has it. Those that are not chosen stay as they are. */
export function LabelsPage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  const everywhere = (name: string) => tasks.every(({ labels }) => labels.includes(name));
  return (
    <LabelsPicker
      value={tasks[0]?.labels.filter(everywhere) ?? []}
      onChange={({ add, remove }) =>
        update(tasks, { ...(add && { addLabels: add }), ...(remove && { removeLabels: remove }) })
      }
    />
  );
}

/** Gives the tasks an estimate. */
export function EstimatePage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  return (
    <EstimatePicker
      value={commonValue(tasks, ({ estimate }) => estimate)}
      onChange={(estimate) => update(tasks, { estimate })}
    />
  );
}

/** Gives the tasks a due date. */
export function DuePage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  return (
    <DuePicker
      value={commonValue(tasks, ({ due }) => due)}
      onChange={(due) => update(tasks, { due })}
    />
  );
}
