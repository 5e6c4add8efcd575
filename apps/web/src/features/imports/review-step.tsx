import {
  type ImportChoices,
  localTimeZone,
  PreviewImport,
  ProjectKey,
  StartImport,
} from "@taskloom/shared";
import { FileText, LoaderCircle } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { useFileSize } from "@/features/attachments/use-file-size.ts";
import { suggestKey } from "@/features/projects/suggest-key.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { InlineFailure } from "@/ui/inline-failure.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { ColumnMapping } from "./column-mapping.tsx";
import { Destination, type NewProject } from "./destination.tsx";
import type { Upload } from "./file-step.tsx";
import { OutlineSection } from "./outline-section.tsx";
import { Question, ReadingChoices } from "./question.tsx";
import { StatusMapping } from "./status-mapping.tsx";
import { usePreview } from "./use-preview.ts";

/** Stands for any new project, so that typing its name and key does not read the file again. */
const ANY_NEW = "NEW0000000";

/** The button that chose the file is gone, and took the focus with it. */
const takeFocus = (heading: HTMLElement | null) => heading?.focus();

/** What was detected in a file and what importing it would do, to correct and then to start. */
export function ReviewStep({ upload, onDiscard }: { upload: Upload; onDiscard: () => void }) {
  const t = useTranslations("imports");
  const router = useRouter();
  const sizeText = useFileSize();
  const { workspace, projects } = useWorkspace();
  const [chosenKey, setChosenKey] = useState(useSearchParams().get("project"));
  const [typed, setTyped] = useState<Partial<NewProject>>({});
  const [choices, setChoices] = useState<ImportChoices>({});
  const project = projects.find(({ key }) => key === chosenKey);

  const input = PreviewImport.parse({
    upload: upload.id,
    project: project?.key ?? ANY_NEW,
    timeZone: localTimeZone(),
  });
  const { query, outline } = usePreview({ ...input, choices });
  const asking = query.data?.state === "question" ? query.data : undefined;

  const detected = outline?.project.isNew ? outline.project.name : ANY_NEW;
  const name = typed.name ?? (detected === ANY_NEW ? upload.name.replace(/\.\w+$/, "") : detected);
  const taken = projects.map(({ key }) => key);
  // Under the prefix that they had, tasks keep their keys.
  const prefix = ProjectKey.safeParse(/^(.+)-\d+$/.exec(outline?.tasks[0]?.key ?? "")?.[1]).data;
  const suggested = prefix && !taken.includes(prefix) ? prefix : suggestKey(name, taken);
  const newProject = { name, key: typed.key ?? suggested };
  const request = StartImport.safeParse({
    ...input,
    ...(!project && { project: newProject.key, projectName: name }),
    choices,
    fileName: upload.name,
  });

  const start = trpc.imports.start.useMutation({
    onSuccess: ({ id }) => router.push(`/${workspace.slug}/settings/import/${id}`),
  });
  const isStarting = start.isPending || start.isSuccess;
  const isTaken = !project && !isStarting && taken.includes(request.data?.project ?? "");
  const issueAt = (path: string) => request.error?.issues.find((each) => each.path[0] === path);
  const isReady = query.data?.state === "ready" && request.success && !isTaken;

  return (
    <>
      <div className="flex flex-col gap-4">
        <div className="flex items-center gap-3">
          <FileText className="size-6 text-muted" />
          <div className="min-w-0 flex-1">
            <h2
              ref={takeFocus}
              tabIndex={-1}
              className="truncate text-base font-semibold outline-none"
            >
              {upload.name}
            </h2>
            <p className="text-muted">
              {outline && `${t("review.detected", { format: t(`formats.${outline.format}`) })} · `}
              {sizeText(upload.size)}
            </p>
          </div>
          <Button onClick={onDiscard}>{t("review.other")}</Button>
        </div>
        {query.isPending && <SkeletonRows />}
        {query.error && (
          <InlineFailure message={failureOf(query.error).message} onRetry={query.refetch} />
        )}
        {asking && <Question {...asking} choices={choices} onChange={setChoices} />}
        {(outline ?? asking) && (
          <ReadingChoices outline={outline} choices={choices} onChange={setChoices} />
        )}
      </div>
      {outline && (
        <>
          <Destination
            project={project}
            newProject={newProject}
            errors={{
              name: issueAt("projectName")?.message,
              key: isTaken ? t("project.keyTaken") : issueAt("project")?.message,
            }}
            onChoose={(key) => {
              setChosenKey(key);
              setChoices({ ...choices, statuses: {} });
            }}
            onType={(values) => setTyped({ ...typed, ...values })}
          />
          <ColumnMapping outline={outline} choices={choices} onChange={setChoices} />
          <StatusMapping {...{ outline, project, choices }} onChange={setChoices} />
          <OutlineSection outline={outline} />
          <div className="sticky bottom-0 flex flex-col gap-2 border-t bg-surface py-3">
            <FormError message={start.error ? failureOf(start.error).message : undefined} />
            <div className="flex items-center justify-between gap-3">
              <p role="status" className="flex min-w-0 items-center gap-2 text-muted">
                {query.isFetching && <LoaderCircle className="animate-spin" />}
                {query.isFetching
                  ? t("review.reading")
                  : query.error
                    ? failureOf(query.error).message
                    : t(asking ? "review.answerFirst" : "review.summary", {
                        created: outline.created,
                        updated: outline.updated,
                      })}
              </p>
              <Button
                variant="primary"
                disabled={!isReady}
                pending={query.isFetching || isStarting}
                onClick={() => request.success && start.mutate(request.data)}
              >
                {t("review.start")}
              </Button>
            </div>
          </div>
        </>
      )}
    </>
  );
}
