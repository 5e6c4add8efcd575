import type { FieldRules } from "@taskloom/shared";
import clsx from "clsx";
import { Pencil } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { RowButton } from "@/ui/tab-stop.tsx";
import { FieldCell } from "./field-cell.tsx";
import { FieldIcon } from "./field-icon.tsx";
import { viewOf } from "./registry.ts";

const useEditor = lazyModule(() => import("./inline-editor.tsx"));

const QUIET =
  "isolate opacity-0 group-hover/row:opacity-100 group-focus-within/row:opacity-100 hover:opacity-100 aria-expanded:opacity-100";

interface InlineFieldProps {
  field: FieldRules;
  task: ShownTask;
  className?: string;
}

/** A cell that opens its editor when it is pressed or, for a viewer, only the cell. */
export function InlineField({ field, task, className }: InlineFieldProps) {
  const t = useTranslations("fields");
  const project = useLookups().project(task.project);
  const editable = useCan("task.write") && task.trashedAt === null;
  const [anchor, setAnchor] = useState<HTMLElement>();
  const editor = useEditor(anchor !== undefined);

  const value = task.fields[field.key];
  const isEmpty = value === undefined && !(field.key in task.invalidFields);
  // A link cannot lie inside a button, so it gets one beside it.
  const isLink = value !== undefined && viewOf(field).href !== undefined;
  const isIcon = isEmpty || isLink;
  const cell = <FieldCell field={field} task={task} />;
  const box = clsx("flex min-w-0 items-center", className);
  if (!editable || !project) return <span className={box}>{cell}</span>;

  return (
    <span className={box}>
      {isLink && cell}
      <RowButton
        aria-label={isIcon ? t("edit", { field: field.name }) : undefined}
        aria-haspopup="dialog"
        aria-expanded={anchor !== undefined}
        onClick={(event) => {
          event.stopPropagation();
          // Safari gives a clicked button no focus, and the editor returns it to where it was.
          event.currentTarget.focus();
          setAnchor(event.currentTarget);
        }}
        className={clsx(
          "relative flex h-6 min-w-6 items-center rounded-md px-1 -outline-offset-1 hover:bg-selected aria-expanded:bg-selected",
          isIcon && [QUIET, "shrink-0 justify-center text-faint"],
        )}
      >
        {isLink && <Pencil className="size-3.5" />}
        {isEmpty && <FieldIcon type={field.type} className="size-3.5" />}
        {!isIcon && cell}
      </RowButton>
      {editor && anchor && (
        <editor.InlineEditor
          project={project}
          field={field}
          task={task}
          anchor={anchor}
          onClose={() => setAnchor(undefined)}
        />
      )}
    </span>
  );
}
