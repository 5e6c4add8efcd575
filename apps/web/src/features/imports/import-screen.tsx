"use client";

import { type Import, importProgress, isFinished } from "@taskloom/shared";
import { ArrowLeft } from "lucide-react";
import { useParams } from "next/navigation";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Notice } from "@/features/projects/notice.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { Counts, Warnings } from "./results.tsx";
import { StateBadge } from "./state-badge.tsx";

const POLL_MS = 700;

function Running({ job }: { job: Import }) {
  const t = useTranslations("imports.run");
  const [isAsking, setIsAsking] = useState(false);
  const utils = trpc.useUtils();
  const cancel = trpc.imports.cancel.useMutation({ onSuccess: () => utils.imports.invalidate() });
  const { stored, total } = job;
  return (
    <>
      <ProgressBar label={t("progress")} share={importProgress(job)} />
      <div className="flex items-start justify-between gap-4">
        <p className="text-muted">
          <span className="block font-medium text-fg tabular-nums">
            {t(stored < total ? "storing" : "linking", { stored, total })}
          </span>
          {t("leave")}
        </p>
        <Button onClick={() => setIsAsking(true)}>{t("stop")}</Button>
      </div>
      <ConfirmDialog
        open={isAsking}
        onOpenChange={setIsAsking}
        title={t("stopTitle")}
        description={t("partial")}
        confirmLabel={t("stop")}
        onConfirm={() => cancel.mutateAsync({ import: job.id })}
      />
    </>
  );
}

function Report({ job }: { job: Import }) {
  const t = useTranslations("imports.run");
  const { data, error, refetch } = trpc.imports.report.useQuery({ import: job.id });
  return (
    <SettingsSection title={t("report")} description={t("reportHint")}>
      {data && <Warnings warnings={data.warnings} first={100} />}
      {!data && (error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows />)}
    </SettingsSection>
  );
}

/** One import: its progress while it runs, which the server keeps, and then its report. */
export function ImportScreen() {
  const t = useTranslations("imports");
  const { workspace, people } = useWorkspace();
  const lookups = useLookups();
  const { dateTime } = useDates();
  const params = useParams<{ import: string }>();
  const query = trpc.imports.get.useQuery(
    { import: params.import },
    {
      refetchInterval: ({ state }) =>
        state.data !== undefined && !isFinished(state.data) && POLL_MS,
    },
  );
  const { data: job, error } = query;
  const base = `/${workspace.slug}`;
  const hasStrangers = people.some(({ hasAccount, matchedTo }) => !hasAccount && !matchedTo);

  return (
    <>
      <div className="flex flex-col gap-4">
        <Button
          variant="ghost"
          size="sm"
          className="-ml-2 self-start"
          href={`${base}/settings/import`}
        >
          <ArrowLeft />
          {t("run.back")}
        </Button>
        {!job && (error ? <ErrorState error={error} onRetry={query.refetch} /> : <SkeletonRows />)}
        {job && (
          <SettingsSection
            title={job.fileName || t(`formats.${job.format}`)}
            description={t("run.about", {
              format: t(`formats.${job.format}`),
              project: lookups.project(job.project)?.name ?? job.project,
              person: lookups.person(job.starter)?.name ?? job.starter,
              time: dateTime(job.createdAt),
            })}
            action={
              <div role="status" className="flex">
                <StateBadge state={job.state} />
              </div>
            }
          >
            {!isFinished(job) && <Running job={job} />}
            <FormError message={job.error ?? undefined} />
            {isFinished(job) && job.state !== "done" && <Notice>{t("run.partial")}</Notice>}
            <Counts counts={job} />
            <div className="flex flex-wrap gap-2 empty:hidden">
              {lookups.project(job.project) && (
                <Button variant="primary" href={`${base}/projects/${job.project}`}>
                  {t("run.open")}
                </Button>
              )}
              {isFinished(job) && hasStrangers && (
                <Button href={`${base}/settings/members`}>{t("run.match")}</Button>
              )}
            </div>
          </SettingsSection>
        )}
      </div>
      {job && isFinished(job) && <Report job={job} />}
    </>
  );
}
