"use client";

import { can, type Color, TaskScope } from "@taskloom/shared";
import { Paperclip, Trash2 } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { trpc } from "@/api/trpc.ts";
import { FieldIcon } from "@/features/fields/field-icon.tsx";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useSync } from "@/features/sync/use-sync.ts";
import { useTaskList } from "@/features/sync/use-task-list.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { ColorDot } from "@/ui/color-dot.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { toast } from "@/ui/toast.ts";
import { TrashGroup } from "./trash-group.tsx";
import { TrashedTask } from "./trashed-task.tsx";

const scope = TaskScope.parse({ trashed: true });

function Named({ color, name, detail }: { color: Color; name: string; detail?: string }) {
  return (
    <>
      <span className="flex w-4 shrink-0 justify-center">
        <ColorDot color={color} />
      </span>
      <span className="truncate">{name}</span>
      <span className="text-muted">{detail}</span>
    </>
  );
}

/** Everything that was deleted and can still be brought back. */
export function TrashScreen() {
  const t = useTranslations("trash");
  const { role } = useWorkspace();
  const commands = useCommands();
  const { save, saveOrToast } = useSettingsChange();
  // Emptying would overtake a restore that is still on its way, and destroy that task.
  const hasUnsent = useStore(useSync().outbox.store, (state) => state.commands.length > 0);
  const [asking, setAsking] = useState(false);
  const contents = trpc.trash.list.useQuery();
  // Deleting is the last change that a task can have, so this is the most recently deleted first.
  const list = useTaskList({ scope, sort: "updated", order: "desc" });
  const { projects = [], labels = [], fields = [], attachments = [] } = contents.data ?? {};
  const hasItems =
    projects.length + labels.length + fields.length + attachments.length + list.tasks.length > 0 ||
    list.hasMore;

  async function restore(name: string, change: Parameters<typeof saveOrToast>[0]) {
    if (await saveOrToast(change)) toast(t("restored", { name }));
  }

  async function empty() {
    await save((api) => api.trash.empty.mutate());
    toast(t("emptied"));
  }

  function body() {
    if (contents.isError)
      return <ErrorState title={t("failed")} error={contents.error} onRetry={contents.refetch} />;
    if (list.state === "error")
      return <ErrorState title={t("failed")} error={list.error} onRetry={list.retry} />;
    if (contents.isPending || list.state === "loading")
      return (
        <div className="px-4">
          <SkeletonRows />
        </div>
      );
    if (!hasItems)
      return <EmptyState icon={<Trash2 />} title={t("nothing")} description={t("nothingHint")} />;
    return (
      <>
        <TrashGroup
          title={t("projects")}
          items={projects}
          getName={({ name }) => name}
          render={({ key, name, color }) => <Named color={color} name={name} detail={key} />}
          onRestore={
            can(role, "project.manage") &&
            (({ key, name }) =>
              void restore(name, (api) => api.projects.restore.mutate({ project: key })))
          }
        />
        <TrashGroup
          title={t("labels")}
          items={labels}
          getName={({ name }) => name}
          render={({ name, color }) => <Named color={color} name={name} />}
          onRestore={
            can(role, "label.manage") &&
            (({ id, name }) =>
              void restore(name, (api) => api.labels.restore.mutate({ label: id })))
          }
        />
        <TrashGroup
          title={t("fields")}
          items={fields}
          getName={({ name }) => name}
          render={({ type, name, project }) => (
            <>
              <FieldIcon type={type} />
              <span className="truncate">{name}</span>
              <span className="text-muted">{project}</span>
            </>
          )}
          onRestore={
            can(role, "project.manage") &&
            (({ project, key, name }) =>
              void restore(name, (api) => api.fields.restore.mutate({ project, field: key })))
          }
        />
        <TrashGroup
          title={t("attachments")}
          items={attachments}
          getName={({ name }) => name}
          render={({ name, task }) => (
            <>
              <Paperclip className="text-muted" />
              <span className="truncate">{name}</span>
              <span className="shrink-0 text-muted">{task}</span>
            </>
          )}
          onRestore={
            can(role, "task.write") &&
            (({ id, name }) =>
              void restore(name, (api) => api.attachments.restore.mutate({ attachment: id })))
          }
        />
        <TrashGroup
          title={t("tasks")}
          items={list.tasks}
          getName={({ key, title }) => key ?? title}
          render={(task) => <TrashedTask task={task} />}
          onRestore={
            can(role, "task.write") &&
            ((task) => {
              commands.restoreTask(task);
              toast(t("restored", { name: task.key ?? task.title }));
            })
          }
        />
        {list.hasMore && (
          <Button className="my-4 self-center" onClick={() => list.loadMore()}>
            {t("more")}
          </Button>
        )}
      </>
    );
  }

  return (
    <>
      <PageHeader
        title={t("title")}
        icon={<Trash2 />}
        actions={
          hasItems &&
          can(role, "trash.empty") && (
            <Button size="sm" disabled={hasUnsent} onClick={() => setAsking(true)}>
              {t("empty")}
            </Button>
          )
        }
      />
      <div className="relative flex min-h-0 flex-1 flex-col overflow-y-auto">{body()}</div>
      <ConfirmDialog
        open={asking}
        onOpenChange={setAsking}
        title={t("confirm")}
        description={t("confirmHint")}
        confirmLabel={t("empty")}
        onConfirm={empty}
      />
    </>
  );
}
