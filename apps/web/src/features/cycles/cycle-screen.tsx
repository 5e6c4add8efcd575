"use client";

import { type CycleDetail, OneCycle, phaseOf, type Project } from "@taskloom/shared";
import { ChevronRight, RefreshCcwDot, ListPlus } from "lucide-react";
import Link from "next/link";
import { useParams, useRouter } from "next/navigation";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { type Action, useActions } from "@/features/actions/registry.ts";
import { ProjectCrumb } from "@/features/projects/project-crumb.tsx";
import { ProjectGate } from "@/features/projects/project-gate.tsx";
import { keys } from "@/features/sync/core/query-keys.ts";
import { useRecounting } from "@/features/sync/use-recounting.ts";
import { SUBSET_FILTERS } from "@/features/views/scope.ts";
import { TasksScreen } from "@/features/views/tasks-screen.tsx";
import { PROJECT_VIEWS } from "@/features/views/view.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { CycleMenu } from "./cycle-row.tsx";
import { CycleSummary } from "./cycle-summary.tsx";
import { useCycleChanges } from "./use-cycle-changes.tsx";
import { useCycleWords, useProjectDay } from "./use-cycles.ts";

const PACE_MS = 1_000;

/** The open tasks that no cycle has, as a list to select from. */
const UNPLANNED = new URLSearchParams({
  layout: "list",
  q: `cycle:none ${SUBSET_FILTERS.open}`,
}).toString();

function CycleTasks({ project, cycle }: { project: Project; cycle: CycleDetail }) {
  const t = useTranslations("cycles");
  const router = useRouter();
  const words = useCycleWords();
  const day = useProjectDay(project);
  const path = `/projects/${project.key}`;
  const home = `/${useWorkspace().workspace.slug}${path}`;
  const takesTasks = useCan("task.write") && phaseOf(cycle, day) !== "finished";
  const changes = useCycleChanges(project, (kind) => {
    if (kind === "delete") router.replace(`${home}/cycles`);
    // The address may say `current`, which this cycle no longer is.
    if (kind === "complete") router.replace(`${home}/cycles/${cycle.number}`);
  });
  const menu = changes.of(cycle);

  useActions([
    takesTasks && {
      id: "planCycle",
      group: "view",
      label: t("plan"),
      icon: <ListPlus />,
      href: `${path}?${UNPLANNED}`,
    },
    ...menu.map(({ label, icon, onSelect }): Action => ({
      id: label,
      group: "view",
      label,
      icon,
      permission: "cycle.manage",
      run: onSelect,
    })),
  ]);

  return (
    <>
      <TasksScreen
        title={words.name(cycle)}
        icon={
          <span className="flex items-center gap-2 @max-2xl:hidden">
            <ProjectCrumb project={project} />
            <Link href={`${home}/cycles`} className="rounded-sm leading-7 hover:text-fg">
              {t("title")}
            </Link>
            <ChevronRight className="size-3.5 text-faint" />
          </span>
        }
        badge={<CycleMenu name={words.name(cycle)} items={menu} />}
        actions={
          takesTasks && (
            <IconButton label={t("plan")} href={`${home}?${UNPLANNED}`}>
              <ListPlus />
            </IconButton>
          )
        }
        summary={<CycleSummary cycle={cycle} day={day} />}
        options={PROJECT_VIEWS}
        project={project.key}
        base={`cycle:${cycle.number}`}
        blank={{ title: t("blank"), description: takesTasks ? t("blankHint") : "" }}
      />
      {changes.dialogs}
    </>
  );
}

function OpenCycle({ project }: { project: Project }) {
  const t = useTranslations("cycles");
  const { workspace } = useWorkspace();
  const input = { project: project.key, cycle: useParams<{ cycle: string }>().cycle };
  const isNamed = OneCycle.safeParse(input).success;
  const { data, error, refetch } = trpc.cycles.get.useQuery(input, { enabled: isNamed });
  useRecounting(keys.cycles, PACE_MS);

  const isMissing = !isNamed || (error !== null && failureOf(error).code === "not_found");
  if (data && !isMissing) return <CycleTasks key={data.id} project={project} cycle={data} />;
  return (
    <>
      <PageHeader title={t("title")} icon={<ProjectCrumb project={project} />} />
      {isMissing ? (
        <EmptyState
          icon={<RefreshCcwDot />}
          title={t("missing")}
          description={t("missingHint")}
          action={
            <Button href={`/${workspace.slug}/projects/${project.key}/cycles`}>{t("all")}</Button>
          }
        />
      ) : error ? (
        <ErrorState title={t("failed")} error={error} onRetry={refetch} />
      ) : (
        <div className="px-4">
          <SkeletonRows count={6} />
        </div>
      )}
    </>
  );
}

/** The cycle in the URL, which may be `current` or `next`, with its tasks. */
export function CycleScreen() {
  return <ProjectGate screen={OpenCycle} />;
}
