"use client";

import { useParams, useRouter } from "next/navigation";
import { useEffect } from "react";
import { useTranslations } from "use-intl";
import { useTask } from "@/features/sync/use-task.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { TaskNotFound } from "./task-not-found.tsx";

/** `/acme/tasks/ENG-12`: goes on to the task's project, with the task open. */
export function ShortLink() {
  const t = useTranslations();
  const base = `/${useWorkspace().workspace.slug}`;
  const { state, task, error, retry } = useTask(useParams<{ task: string }>().task);
  const router = useRouter();
  const target = task && `${base}/projects/${task.project}?task=${task.key ?? task.id}`;
  useEffect(() => {
    if (target !== undefined) router.replace(target);
  }, [router, target]);

  return (
    <>
      <PageHeader title={t("tasks.panel.label")} />
      {state === "missing" ? (
        <TaskNotFound action={<Button href={`${base}/my-tasks`}>{t("shell.myTasks")}</Button>} />
      ) : state === "error" ? (
        <ErrorState title={t("tasks.panel.failed")} error={error} onRetry={retry} />
      ) : (
        <div className="px-4 py-2">
          <SkeletonRows />
        </div>
      )}
    </>
  );
}
