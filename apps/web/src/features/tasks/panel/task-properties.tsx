import { CalendarDate, isOverdue } from "@taskloom/shared";
import clsx from "clsx";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { usePlanningProperties } from "@/features/cycles/use-planning-properties.tsx";
import { useStatusChange } from "@/features/fields/use-status-change.ts";
import { LabelBadge } from "@/features/labels/label-badge.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { Kbd } from "@/ui/kbd.tsx";
import { PROPERTY_KEYS } from "../property-keys.ts";
import { useLookups } from "../use-lookups.ts";
import { type Property, useProperties } from "../use-properties.tsx";

interface PropertyRowProps {
  property: Property;
  editable: boolean;
  children: ReactNode;
}

function PropertyRow({ property, editable, children }: PropertyRowProps) {
  const t = useTranslations("tasks");

  const shortcut = PROPERTY_KEYS[property.name];
  const look = clsx(
    "flex min-h-8 w-full items-center gap-2 rounded-md px-2 py-1 text-left",
    !property.isSet && "text-muted",
  );

  const trigger = (
    <button
      data-property={property.name}
      type="button"
      aria-keyshortcuts={shortcut}
      className={clsx(look, "group -outline-offset-2 hover:bg-hover aria-expanded:bg-hover")}
    >
      <span className="sr-only">{t("property", { name: t(property.name), value: "" })}</span>
      {children}
      <span className="ml-auto flex opacity-0 group-hover:opacity-100 group-focus-visible:opacity-100">
        <Kbd keys={shortcut} />
      </span>
    </button>
  );

  return (
    <div className="flex items-start">
      <dt className="w-28 shrink-0 leading-8 text-muted">{t(property.name)}</dt>
      <dd className="-mr-2 min-w-0 flex-1">
        {editable ? property.picker({ trigger }) : <div className={look}>{children}</div>}
      </dd>
    </div>
  );
}

/** The properties that every task has, each behind its picker and a key. */
export function TaskProperties({ task, editable }: { task: ShownTask; editable: boolean }) {
  const t = useTranslations("tasks");
  const commands = useCommands();
  const change = useStatusChange();
  const overdue = isOverdue(task, CalendarDate.parse(useDates().today));
  const project = useLookups().project(task.project);
  const plans = usePlanningProperties(project, task, (patch) => commands.updateTask(task, patch));
  const properties = useProperties({
    project: project ?? { statuses: [] },
    values: task,
    onChange: (patch) => change(task, patch),
    onLabelsChange: ({ add, remove }) =>
      commands.updateTask(task, {
        ...(add && { addLabels: add }),
        ...(remove && { removeLabels: remove }),
      }),
  });

  return (
    <dl>
      {[...properties, ...plans].map((property) => (
        <PropertyRow key={property.name} property={property} editable={editable}>
          {property.name === "labels" && property.isSet ? (
            <span className="flex min-w-0 flex-wrap gap-1 py-0.5">
              {task.labels.map((name) => (
                <LabelBadge key={name} name={name} />
              ))}
            </span>
          ) : (
            <>
              <span className="flex w-5 shrink-0 justify-center">{property.icon}</span>
              <span className="truncate">{property.text}</span>
            </>
          )}
          {property.name === "due" && overdue && (
            <span className="text-xs font-medium text-danger-fg">{t("dates.late")}</span>
          )}
        </PropertyRow>
      ))}
    </dl>
  );
}
