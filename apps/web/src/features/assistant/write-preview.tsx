import type { Task } from "@taskloom/shared";
import { ArrowRight } from "lucide-react";
import { useTranslations } from "use-intl";
import { Markdown } from "@/features/markdown/markdown.tsx";
import { usePreviewRows } from "./use-preview-rows.tsx";

/** A description or a comment, in full. A long one scrolls. */
export function TextPreview({ source }: { source: string }) {
  return (
    <div tabIndex={0} className="max-h-56 overflow-y-auto rounded-md bg-subtle px-2.5 py-2">
      <Markdown source={source} />
    </div>
  );
}

/** What a new task would hold, or what an edit would change in one. */
export function TaskPreview({ task, before }: { task: Task; before?: Task | undefined }) {
  const t = useTranslations("assistant.write");
  const all = useTranslations();
  const rows = usePreviewRows(task, before);
  const oldText = before?.description ?? "";
  const rewrites = task.description !== oldText;
  if (rows.length === 0 && !rewrites) return <p className="text-muted">{t("same")}</p>;
  if (rewrites && task.description === "")
    rows.push({ id: "text", name: all("tasks.description"), from: undefined, to: undefined });

  return (
    <>
      {rows.length > 0 && (
        <dl className="grid grid-cols-[fit-content(40%)_minmax(0,1fr)] gap-x-4 gap-y-1.5">
          {rows.map(({ id, name, icon, from, to }) => (
            <div key={id} className="contents">
              <dt className="wrap-anywhere text-muted">{name}</dt>
              <dd className="flex flex-wrap items-center gap-x-1.5 wrap-anywhere">
                {from !== undefined && (
                  <>
                    <span className="text-muted">{from}</span>
                    <ArrowRight
                      role="img"
                      aria-label={t("becomes")}
                      className="size-3.5 text-faint"
                    />
                  </>
                )}
                {icon}
                <span>{to ?? t("none")}</span>
              </dd>
            </div>
          ))}
        </dl>
      )}
      {rewrites && task.description !== "" && <TextPreview source={task.description} />}
      {rewrites && oldText !== "" && (
        <details>
          <summary className="mb-1 w-fit rounded-sm text-xs text-muted select-none hover:text-fg">
            {t("before")}
          </summary>
          <TextPreview source={oldText} />
        </details>
      )}
    </>
  );
}
