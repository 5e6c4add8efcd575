import type { Project, Task } from "@taskloom/shared";
import { Calendar, Tag, Triangle } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslations } from "use-intl";
import { EstimatePicker } from "@/features/structure/estimate-picker.tsx";
import { useDates } from "@/i18n/use-dates.ts";
import { Avatar } from "@/ui/avatar.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { AssigneePicker } from "./pickers/assignee-picker.tsx";
import { DuePicker } from "./pickers/due-picker.tsx";
import { type LabelChange, LabelsPicker } from "./pickers/labels-picker.tsx";
import { PriorityPicker } from "./pickers/priority-picker.tsx";
import { StatusPicker } from "./pickers/status-picker.tsx";
import { PriorityIcon } from "./priority-icon.tsx";
import { StatusIcon } from "./status-icon.tsx";
import { useLookups } from "./use-lookups.ts";

type Scalars = Pick<Task, "status" | "priority" | "assignee" | "due" | "estimate">;

/** One property of a task: how its value reads, and the picker that changes it. */
export interface Property {
  name: keyof Scalars | "labels" | "recurrence" | "cycle";
  icon: ReactNode;
  text: string;
  isSet: boolean;
  picker: (popup: AnchoredProps) => ReactElement;
}

interface PropertiesOptions {
  project: Pick<Project, "statuses">;
  values: Scalars & Pick<Task, "labels">;
  onChange: (patch: Partial<Scalars>) => void;
  onLabelsChange: (change: LabelChange) => void;
}

/** The properties of a task, for the panel and the new task dialog to lay out in their own ways. */
export function useProperties({
  project,
  values,
  onChange,
  onLabelsChange,
}: PropertiesOptions): Property[] {
  const t = useTranslations("tasks");
  const sizes = useTranslations("structure.estimate");
  const dates = useDates();
  const person = useLookups().person(values.assignee);
  const status = project.statuses.find(({ key }) => key === values.status);
  const assigneeName =
    person?.role === null ? t("formerMember", { name: person.name }) : person?.name;

  return [
    {
      name: "status",
      icon: <StatusIcon status={status} />,
      text: status?.name ?? values.status,
      isSet: true,
      picker: (popup) => (
        <StatusPicker
          {...popup}
          project={project}
          value={values.status}
          onChange={(key) => onChange({ status: key })}
        />
      ),
    },
    {
      name: "priority",
      icon: <PriorityIcon priority={values.priority} />,
      text: t(`priorities.${values.priority}`),
      isSet: values.priority !== "none",
      picker: (popup) => (
        <PriorityPicker
          {...popup}
          value={values.priority}
          onChange={(priority) => onChange({ priority })}
        />
      ),
    },
    {
      name: "assignee",
      icon: <Avatar name={person?.name} />,
      text: assigneeName ?? values.assignee ?? t("unassigned"),
      isSet: values.assignee !== null,
      picker: (popup) => (
        <AssigneePicker
          {...popup}
          value={values.assignee}
          onChange={(assignee) => onChange({ assignee })}
        />
      ),
    },
    {
      name: "labels",
      icon: <Tag className="text-faint" />,
      text: values.labels.length > 0 ? values.labels.join(", ") : t("noLabels"),
      isSet: values.labels.length > 0,
      picker: (popup) => (
        <LabelsPicker {...popup} value={values.labels} onChange={onLabelsChange} />
      ),
    },
    {
      name: "estimate",
      icon: <Triangle className="text-faint" />,
      text: values.estimate === null ? t("noEstimate") : sizes("points", { size: values.estimate }),
      isSet: values.estimate !== null,
      picker: (popup) => (
        <EstimatePicker
          {...popup}
          value={values.estimate}
          onChange={(estimate) => onChange({ estimate })}
        />
      ),
    },
    {
      name: "due",
      icon: <Calendar className="text-faint" />,
      text: values.due === null ? t("noDue") : dates.calendarDate(values.due),
      isSet: values.due !== null,
      picker: (popup) => (
        <DuePicker {...popup} value={values.due} onChange={(due) => onChange({ due })} />
      ),
    },
  ];
}
