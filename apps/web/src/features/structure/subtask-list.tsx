import { progressOf, TaskScope } from "@taskloom/shared";
import { memo } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useTaskList } from "@/features/sync/use-task-list.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { AssigneeProperty, StatusProperty } from "@/features/views/rows/properties.tsx";
import { Button } from "@/ui/button.tsx";
import { InlineFailure } from "@/ui/inline-failure.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { EstimateProperty } from "./estimate-property.tsx";
import { RELATED_ROW, RelatedLink } from "./related-link.tsx";
import { RemoveButton } from "./remove-button.tsx";
import { SubtaskForm } from "./subtask-form.tsx";
import { BlockedMark, Progress } from "./task-marks.tsx";

interface PanelPartProps {
  task: ShownTask;
  editable: boolean;
}

const SubtaskRow = memo(function SubtaskRow({ task, editable }: PanelPartProps) {
  const t = useTranslations("structure.subtasks");
  const { updateTask } = useCommands();
  const property = { task, className: "shrink-0" };
  return (
    <li data-task={task.id} className={RELATED_ROW}>
      <StatusProperty {...property} />
      <RelatedLink task={task} />
      <BlockedMark task={task} />
      <Progress {...task.subtasks} />
      {task.estimate !== null && <EstimateProperty {...property} />}
      <AssigneeProperty {...property} />
      {editable && (
        <RemoveButton
          label={t("detach", { task: task.key ?? task.title })}
          onRemove={() => updateTask(task, { parent: null })}
        />
      )}
    </li>
  );
});

/** A task's sub-tasks, oldest first, ending in the box for the next one. */
export function SubtaskList({ task, editable }: PanelPartProps) {
  const t = useTranslations("structure.subtasks");
  const project = useLookups().project(task.project);
  const scope = TaskScope.parse({ within: [`parent:${task.id}`], archived: true });
  const { state, tasks, hasMore, loadMore, retry } = useTaskList({
    scope,
    sort: "created",
    order: "asc",
  });
  // A whole list also counts the edits that the server has yet to hear of.
  const progress = state === "ready" && !hasMore ? progressOf(tasks) : task.subtasks;
  const isEmpty = tasks.length === 0 && progress.total === 0;
  if (isEmpty && !editable) return null;

  return (
    <section aria-label={t("title")} className={isEmpty ? undefined : "mb-3"}>
      {!isEmpty && (
        <div className="my-1 flex items-center gap-2">
          <h2 className="font-semibold">{t("title")}</h2>
          <Progress {...progress} />
        </div>
      )}
      {state === "loading" && !isEmpty && <SkeletonRows count={Math.min(progress.total, 3)} />}
      {state === "error" && <InlineFailure message={t("failed")} onRetry={retry} />}
      {tasks.length > 0 && (
        <ul>
          {tasks.map((subtask) => (
            <SubtaskRow key={subtask.id} task={subtask} editable={editable} />
          ))}
        </ul>
      )}
      {hasMore && (
        <Button variant="ghost" size="sm" className="w-full" onClick={loadMore}>
          {t("more")}
        </Button>
      )}
      {editable && project && <SubtaskForm key={project.key} parent={task} project={project} />}
    </section>
  );
}
