import { customKey, isCustomField, type ViewColumn } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { InlineField } from "@/features/fields/inline-field.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { USUAL_COLUMNS } from "../view.ts";

type Added = Exclude<ViewColumn, (typeof USUAL_COLUMNS)[number]>;

/** The columns that have no place of their own on a row or a card. */
export function addedColumns(columns: readonly ViewColumn[]): Added[] {
  return columns.filter(
    (column): column is Added => !USUAL_COLUMNS.some((each) => each === column),
  );
}

/** Whether `task` has anything to show in `column`. */
export function hasValue(task: ShownTask, column: Added): boolean {
  if (column === "completed") return task.completedAt !== null;
  if (column === "cycle") return task.cycle !== null;
  if (column === "creator") return task.creator !== null;
  if (!isCustomField(column)) return true;
  return [task.fields, task.invalidFields].some((values) =>
    Object.hasOwn(values, customKey(column)),
  );
}

interface AddedColumnProps {
  task: ShownTask;
  column: Added;
}

/** A task's value in one added column. That of a custom field is edited in place. */
export function AddedColumn({ task, column }: AddedColumnProps) {
  const t = useTranslations();
  const lookups = useLookups();
  const project = lookups.project(task.project);
  if (isCustomField(column)) {
    const field = project?.fields.find(({ key }) => key === customKey(column));
    return field && <InlineField field={field} task={task} />;
  }

  function value(name: Exclude<Added, `fields.${string}`>) {
    if (name === "cycle") return task.cycle;
    if (name === "project") return project?.name;
    if (name === "creator") return lookups.person(task.creator)?.name ?? task.creator;
    const at = task[`${name}At`];
    return at && <RelativeTime at={at} />;
  }
  return (
    hasValue(task, column) && (
      <span className="pointer-events-none relative block truncate px-1 text-xs text-muted">
        <span className="sr-only">
          {t("tasks.property", { name: t(`views.fields.${column}`), value: "" })}
        </span>
        {value(column)}
      </span>
    )
  );
}

/** The same on a card, where no header says what a bare number or date is. */
export function CardProperty(props: AddedColumnProps) {
  const { task, column } = props;
  const t = useTranslations("views.fields");
  const fields = useLookups().project(task.project)?.fields;
  const field = fields?.find(({ key }) => `fields.${key}` === column);
  const name = isCustomField(column) ? field?.name : t(column);
  const speaksForItself = field !== undefined && field.options.length > 0;
  return (
    <span className="flex max-w-full items-center">
      {!speaksForItself && (
        <span aria-hidden className="max-w-24 shrink-0 truncate pl-1 text-xs text-muted">
          {name}
        </span>
      )}
      <AddedColumn {...props} />
    </span>
  );
}
