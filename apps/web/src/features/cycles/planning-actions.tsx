import { RefreshCcwDot, Repeat } from "lucide-react";
import { useParams } from "next/navigation";
import { useTranslations } from "use-intl";
import { type PageProps, useActions } from "@/features/actions/registry.ts";
import { EDIT } from "@/features/actions/task-actions.tsx";
import { commonValue } from "@/features/selection/common-value.ts";
import { useEditTasks } from "@/features/selection/use-edit-tasks.ts";
import { PROPERTY_KEYS } from "@/features/tasks/property-keys.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { lazyModule } from "@/ui/lazy-module.ts";
import { CyclePicker } from "./cycle-picker.tsx";

const useRecurrence = lazyModule(() => import("@/features/recurrence/recurrence-picker.tsx"));

function CyclePage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  const project = useLookups().project(tasks[0]?.project ?? "");
  const value = commonValue(tasks, ({ cycle }) => cycle);
  return (
    project && (
      <CyclePicker project={project} value={value} onChange={(cycle) => update(tasks, { cycle })} />
    )
  );
}

function RecurrencePage({ tasks }: PageProps) {
  const { update } = useEditTasks();
  const picker = useRecurrence(true);
  const [task] = tasks;
  const project = useLookups().project(task?.project ?? "");
  if (!picker || !task || !project) return null;
  return (
    <picker.RecurrencePicker
      project={project}
      due={task.due}
      value={task.recurrence}
      onChange={(recurrence) => update(tasks, { recurrence })}
    />
  );
}

/** Offers to plan tasks, and the way to the cycles of the open project, or else of the first. */
export function usePlanningActions(): void {
  const t = useTranslations();
  const { projects } = useWorkspace();
  const open = useParams<{ project?: string }>().project?.toUpperCase();
  const project = projects.find(({ key }) => key === open) ?? projects[0];

  useActions([
    {
      ...EDIT,
      id: "cycle",
      label: t("actions.set.cycle"),
      keys: PROPERTY_KEYS.cycle,
      icon: <RefreshCcwDot />,
      // Each project has its own cycles.
      when: (tasks) => EDIT.when(tasks) && new Set(tasks.map((task) => task.project)).size === 1,
      page: CyclePage,
    },
    {
      ...EDIT,
      id: "recurrence",
      label: t("actions.set.recurrence"),
      keys: PROPERTY_KEYS.recurrence,
      icon: <Repeat />,
      when: (tasks) => EDIT.when(tasks) && tasks.length === 1,
      page: RecurrencePage,
    },
    project !== undefined && {
      id: "cycles",
      group: "navigation",
      label: t("cycles.title"),
      keys: "g c",
      icon: <RefreshCcwDot />,
      href: `/projects/${project.key}/cycles`,
    },
    project !== undefined && {
      id: "currentCycle",
      group: "navigation",
      label: t("cycles.open"),
      keys: "g y",
      icon: <RefreshCcwDot />,
      href: `/projects/${project.key}/cycles/current`,
    },
  ]);
}
