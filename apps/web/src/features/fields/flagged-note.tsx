import {
  errorMap,
  type FieldRules,
  fieldsOf,
  type FieldValue,
  kindOf,
  type Project,
} from "@taskloom/shared";
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useFieldText } from "./use-field-text.ts";

interface FlaggedNoteProps {
  project: Project;
  field: FieldRules;
  /** As it was entered. */
  value: FieldValue;
  action?: ReactNode;
}

const strong = (words: ReactNode) => <span className="font-medium text-fg">{words}</span>;

/** A value that a change to its field has left behind, and why it no longer fits. */
export function FlaggedNote({ project, field, value, action }: FlaggedNoteProps) {
  const t = useTranslations("fields.flagged");
  const textOf = useFieldText();
  // The text "500" is a number all right: what it breaks may be the maximum.
  const read = typeof value === "string" ? kindOf(field).fromText(value, field) : undefined;
  const schema = fieldsOf(project).values.get(field.key);
  const reason = schema?.safeParse(read ?? value, { error: errorMap }).error?.issues[0]?.message;
  return (
    <div role="note" className="flex items-start gap-1.5 px-2 py-1 text-xs/5 text-muted">
      <TriangleAlert className="mt-0.75 size-3.5 text-orange" />
      <p className="min-w-0 flex-1 wrap-anywhere">
        {t.rich("was", {
          value: textOf(value, reason === undefined ? undefined : field),
          b: strong,
        })}{" "}
        {reason ?? t("otherUnit")}
      </p>
      {action}
    </div>
  );
}
