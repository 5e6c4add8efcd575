import { importProgress, isFinished } from "@taskloom/shared";
import { ChevronRight } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { InlineFailure } from "@/ui/inline-failure.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { StateBadge } from "./state-badge.tsx";

const POLL_MS = 2_000;

/** The latest imports, those under way included, each leading to its progress or its report. */
export function PastImports() {
  const t = useTranslations("imports");
  const { workspace } = useWorkspace();
  const { data, error, refetch } = trpc.imports.list.useQuery(
    {},
    { refetchInterval: ({ state }) => state.data?.items.every(isFinished) === false && POLL_MS },
  );
  return (
    <SettingsSection title={t("past.title")}>
      {!data && !error && <SkeletonRows count={2} />}
      {!data && error && <InlineFailure message={failureOf(error).message} onRetry={refetch} />}
      {data?.items.length === 0 && <p className="text-muted">{t("past.none")}</p>}
      <ul className="divide-y overflow-hidden rounded-lg border empty:hidden">
        {data?.items.map((job) => (
          <li key={job.id}>
            <Link
              href={`/${workspace.slug}/settings/import/${job.id}`}
              className="flex items-center gap-2 py-2.5 pr-2.5 pl-3.5 -outline-offset-2 hover:bg-hover"
            >
              <div className="min-w-0 flex-1">
                <p className="truncate font-medium">{job.fileName || t(`formats.${job.format}`)}</p>
                <p className="truncate text-xs text-muted">
                  {job.project} · {t("past.counts", { created: job.created, updated: job.updated })}{" "}
                  · <RelativeTime at={job.createdAt} />
                </p>
              </div>
              {!isFinished(job) && (
                <div className="w-24 max-sm:hidden">
                  <ProgressBar label={t("run.progress")} share={importProgress(job)} />
                </div>
              )}
              <StateBadge state={job.state} />
              <ChevronRight className="text-faint" />
            </Link>
          </li>
        ))}
      </ul>
    </SettingsSection>
  );
}
