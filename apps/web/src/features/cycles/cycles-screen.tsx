"use client";

import { phaseOf, type Project } from "@taskloom/shared";
import { RefreshCcwDot, Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useActions } from "@/features/actions/registry.ts";
import { ProjectCrumb } from "@/features/projects/project-crumb.tsx";
import { ProjectGate } from "@/features/projects/project-gate.tsx";
import { keys } from "@/features/sync/core/query-keys.ts";
import { useRecounting } from "@/features/sync/use-recounting.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { Tooltip } from "@/ui/tooltip.tsx";
import { CycleRow } from "./cycle-row.tsx";
import { useCycleChanges } from "./use-cycle-changes.tsx";
import { useProjectDay } from "./use-cycles.ts";

const PACE_MS = 1_000;

function Cycles({ project }: { project: Project }) {
  const t = useTranslations("cycles");
  const router = useRouter();
  const { workspace } = useWorkspace();
  const canPlan = useCan("cycle.manage");
  const day = useProjectDay(project);
  const changes = useCycleChanges(project, (kind, { number }) => {
    if (kind === "create")
      router.push(`/${workspace.slug}/projects/${project.key}/cycles/${number}`);
  });
  const list = trpc.cycles.list.useInfiniteQuery(
    { project: project.key },
    { getNextPageParam: ({ nextCursor }) => nextCursor },
  );
  useRecounting(keys.cycles, PACE_MS);
  useActions([
    {
      id: "newCycle",
      group: "general",
      label: t("create"),
      keys: "n",
      icon: <RefreshCcwDot />,
      permission: "cycle.manage",
      opensInput: true,
      run: changes.create,
    },
  ]);

  function body() {
    if (!list.data) {
      if (list.error)
        return <ErrorState title={t("failed")} error={list.error} onRetry={list.refetch} />;
      return (
        <div className="px-4">
          <SkeletonRows />
        </div>
      );
    }
    const cycles = list.data.pages.flatMap(({ items }) => items);
    if (cycles.length === 0) {
      const action = canPlan && (
        <Button variant="primary" onClick={changes.create}>
          {t("form.submit")}
        </Button>
      );
      return (
        <EmptyState
          icon={<RefreshCcwDot />}
          title={t("empty")}
          description={t("emptyHint")}
          action={action}
        />
      );
    }
    return (["current", "upcoming", "finished"] as const).map((phase) => {
      const own = cycles.filter((cycle) => phaseOf(cycle, day) === phase);
      return (
        own.length > 0 && (
          <section key={phase} aria-label={t(`phases.${phase}`)}>
            <h2 className="border-b bg-subtle px-4 leading-9 font-medium">
              {t(`phases.${phase}`)}
            </h2>
            <ul>
              {(phase === "upcoming" ? own.toReversed() : own).map((cycle) => (
                <CycleRow key={cycle.id} cycle={cycle} day={day} menu={changes.of(cycle)} />
              ))}
            </ul>
          </section>
        )
      );
    });
  }

  return (
    <div className="@container flex min-h-0 flex-1 flex-col">
      <PageHeader
        title={t("title")}
        tabTitle={t("tabTitle", { project: project.name })}
        icon={<ProjectCrumb project={project} />}
        actions={
          canPlan && (
            <Tooltip label={t("create")} shortcut="n">
              <Button variant="primary" size="sm" onClick={changes.create}>
                <Plus />
                <span className="pr-0.5 @max-lg:sr-only">{t("create")}</span>
              </Button>
            </Tooltip>
          )
        }
      />
      <div className="relative flex min-h-0 flex-1 flex-col overflow-y-auto">
        {body()}
        {list.hasNextPage && (
          <Button
            className="m-4 self-center"
            pending={list.isFetchingNextPage}
            onClick={() => void list.fetchNextPage()}
          >
            {t("earlier")}
          </Button>
        )}
      </div>
      {changes.dialogs}
    </div>
  );
}

/** The cycles of the project in the URL. */
export function CyclesScreen() {
  return <ProjectGate screen={Cycles} />;
}
