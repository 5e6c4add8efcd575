import clsx from "clsx";
import { Check, MessageSquare, Pencil, SquarePen } from "lucide-react";
import { type MouseEvent, useId } from "react";
import { useTranslations } from "use-intl";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Button } from "@/ui/button.tsx";
import { FormError } from "@/ui/form-error.tsx";
import type { Write } from "./conversation.ts";
import { TaskKeyLink } from "./task-key-link.tsx";
import { TaskPreview, TextPreview } from "./write-preview.tsx";

const ICONS = { create: SquarePen, update: Pencil, comment: MessageSquare };

/** A decided card shrinks, so the second half of a double click may land on another card's button. */
const firstClick = (action: () => void) => (event: MouseEvent) => {
  if (event.detail < 2) action();
};

interface WriteCardProps {
  write: Write;
  onConfirm: () => void;
  onDecline: () => void;
}

/** A write that the assistant proposes, as it would be saved. */
export function WriteCard({ write, onConfirm, onDecline }: WriteCardProps) {
  const t = useTranslations("assistant.write");
  const ui = useTranslations("ui");
  const heading = useId();
  const { preview, state, delivery, error } = write;
  const { kind, task } = preview;
  const before = kind === "update" ? preview.before : undefined;
  const project = useLookups().project(task.project)?.name ?? task.project;
  const Icon = ICONS[kind];

  return (
    <div
      role="group"
      aria-labelledby={heading}
      className={clsx(
        "flex flex-col gap-2.5 rounded-lg border p-3",
        state === "waiting" && "border-line-strong bg-raised shadow-card",
      )}
    >
      <div>
        <p id={heading} className="flex items-center gap-1.5 text-xs text-muted">
          <Icon className="size-3.5" />
          <span className="truncate">
            {t(kind, { name: kind === "create" ? project : task.key })}
          </span>
        </p>
        <p className="mt-1 font-medium wrap-anywhere">{(before ?? task).title}</p>
      </div>
      {state !== "declined" &&
        (kind === "comment" ? (
          <TextPreview source={preview.body} />
        ) : (
          <TaskPreview task={task} before={before} />
        ))}
      <FormError message={error} />
      {state === "waiting" && (
        <div className="flex justify-end gap-2">
          {delivery === undefined && (
            <Button size="sm" variant="ghost" onClick={firstClick(onDecline)}>
              {t("decline")}
            </Button>
          )}
          <Button
            size="sm"
            variant="primary"
            pending={delivery === "sending"}
            onClick={firstClick(onConfirm)}
          >
            {delivery === "unanswered" ? ui("retry") : t("confirm")}
          </Button>
        </div>
      )}
      {state === "done" && (
        <p className="flex items-center gap-1.5 text-xs text-muted">
          <Check className="size-3.5 text-green" />
          {t("done")} <TaskKeyLink name={write.key ?? task.key} />
        </p>
      )}
      {state === "declined" && <p className="text-xs text-muted">{t("declined")}</p>}
    </div>
  );
}
