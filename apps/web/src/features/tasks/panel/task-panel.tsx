import { useRef } from "react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { AttachmentList } from "@/features/attachments/attachment-list.tsx";
import { TaskFields } from "@/features/fields/task-fields.tsx";
import { Activity } from "@/features/history/activity.tsx";
import { useRemembered } from "@/features/palette/use-remembered.ts";
import { LinkList } from "@/features/structure/link-list.tsx";
import { ParentCrumb } from "@/features/structure/parent-crumb.tsx";
import { SubtaskList } from "@/features/structure/subtask-list.tsx";
import { useTask } from "@/features/sync/use-task.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { Button } from "@/ui/button.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageTitle } from "@/ui/page-title.tsx";
import { Skeleton, SkeletonRows } from "@/ui/skeleton.tsx";
import { TaskNotFound } from "../task-not-found.tsx";
import { PanelHeader } from "./panel-header.tsx";
import { RefusalNotice } from "./refusal-notice.tsx";
import { TaskBanner } from "./task-banner.tsx";
import { TaskDescription } from "./task-description.tsx";
import { TaskProperties } from "./task-properties.tsx";
import { TaskTitle } from "./task-title.tsx";
import { usePanelFocus } from "./use-panel-focus.ts";

interface TaskPanelProps {
  /** A key or an id, as the address gives it. */
  taskRef: string;
  onClose: () => void;
}

function PanelBody({
  loaded,
  onClose,
}: {
  loaded: ReturnType<typeof useTask>;
  onClose: () => void;
}) {
  const t = useTranslations();
  const canWrite = useCan("task.write");
  const { state, task, description, error, retry } = loaded;
  const failure = state === "error" && (
    <ErrorState title={t("tasks.panel.failed")} error={error} onRetry={retry} />
  );

  if (state === "missing")
    return <TaskNotFound action={<Button onClick={onClose}>{t("ui.close")}</Button>} />;
  if (!task)
    return (
      failure || (
        <div className="px-4 py-3 sm:px-6">
          <SkeletonRows count={6} />
        </div>
      )
    );

  const editable = canWrite && task.trashedAt === null;
  return (
    <>
      <PageTitle title={task.key === null ? task.title : `${task.key} ${task.title}`} />
      <TaskBanner task={task} />
      <div className="relative min-h-0 flex-1 overflow-y-auto">
        <div className="mx-auto flex max-w-3xl flex-col gap-4 px-4 pt-5 pb-8 sm:px-6">
          {task.parentId && (
            <ParentCrumb task={task} parentId={task.parentId} editable={editable} />
          )}
          <TaskTitle task={task} editable={editable} />
          <TaskProperties task={task} editable={editable} />
          <TaskFields task={task} editable={editable} />
          <div className="border-y py-5 text-[0.875rem]/6">
            <RefusalNotice task={task} />
            {description === undefined ? (
              failure || <Skeleton className="h-10 w-2/3" />
            ) : (
              <TaskDescription task={task} description={description} editable={editable} />
            )}
          </div>
          <div className="-mt-1 border-b pb-3 empty:hidden">
            <SubtaskList task={task} editable={editable} />
            <LinkList task={task} editable={editable} />
            <AttachmentList task={task} editable={editable} />
          </div>
          <Activity task={task} />
        </div>
      </div>
    </>
  );
}

/** One task in full: beside the page on a wide screen, and over it on a narrow one. */
export function TaskPanel({ taskRef, onClose }: TaskPanelProps) {
  const t = useTranslations("tasks.panel");
  const panel = useRef<HTMLDivElement>(null);
  const covers = usePanelFocus(panel, taskRef);
  const loaded = useTask(taskRef);
  const task = loaded.state === "missing" ? undefined : loaded.task;
  useActions([
    {
      id: "closeTask",
      group: "general",
      label: t("close"),
      keys: "Escape",
      keysOnly: true,
      run: onClose,
    },
  ]);
  useRemembered(task);

  return (
    <div
      ref={panel}
      role="dialog"
      aria-modal={covers}
      data-task={task?.id}
      aria-label={task?.key ? t("named", { key: task.key }) : t("label")}
      tabIndex={-1}
      className="flex shrink-0 flex-col bg-surface outline-none max-lg:fixed max-lg:inset-0 max-lg:z-30 lg:relative lg:w-[clamp(26rem,44%,40rem)] lg:border-l"
    >
      <PanelHeader task={task} onClose={onClose} />
      {/* Keyed, so that leaving a task saves what was being typed in it. */}
      <PanelBody key={task?.id} loaded={loaded} onClose={onClose} />
    </div>
  );
}
