import { type AssistantEntry, ToolName } from "@taskloom/shared";
import { Check, CircleAlert } from "lucide-react";
import { useTranslations } from "use-intl";
import * as z from "zod";
import { TaskKeyLink } from "./task-key-link.tsx";

const ReadTool = ToolName.exclude(["create_task", "update_task", "add_comment"]);
const Subject = z.object({ task: z.string(), q: z.string(), project: z.string() }).partial();

/** One thing that the assistant looked up, or tried and had refused. */
export function StepRow({ step }: { step: Extract<AssistantEntry, { kind: "step" }> }) {
  const t = useTranslations("assistant.steps");
  const tool = ReadTool.safeParse(step.tool).data;

  if (!step.ok || tool === undefined) {
    return (
      <details className="text-xs/5 text-muted">
        <summary className="flex w-fit gap-1.5 rounded-sm select-none hover:text-fg">
          <CircleAlert className="mt-0.75 size-3.5 text-orange" />
          {t("failed")}
        </summary>
        <p className="mt-1 ml-5 rounded-md border bg-subtle px-2 py-1 wrap-anywhere whitespace-pre-wrap">
          {step.tool}: {step.result}
        </p>
      </details>
    );
  }

  const { task, q, project } = Subject.safeParse(step.input).data ?? {};
  return (
    <p className="flex gap-1.5 text-xs/5 text-muted">
      <Check className="mt-0.75 size-3.5 text-faint" />
      <span className="shrink-0">{t(tool)}</span>
      {task === undefined ? (
        <span title={q} className="truncate text-fg">
          {[project, q].filter(Boolean).join(" · ")}
        </span>
      ) : (
        <TaskKeyLink name={task} />
      )}
    </p>
  );
}
