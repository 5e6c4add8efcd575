import type { Project } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Picker } from "@/ui/picker.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { StatusIcon } from "../status-icon.tsx";

interface StatusPickerProps extends AnchoredProps {
  project: Pick<Project, "statuses">;
  /** A status key. */
  value: string | undefined;
  onChange: (status: string) => void;
}

/** Chooses one of a project's statuses. */
export function StatusPicker({ project, value, onChange, ...popup }: StatusPickerProps) {
  const t = useTranslations("tasks");
  return (
    <Picker
      {...popup}
      label={t("status")}
      items={project.statuses}
      getKey={({ key }) => key}
      getLabel={({ name }) => name}
      getIcon={(status) => <StatusIcon status={status} />}
      value={project.statuses.find(({ key }) => key === value)}
      onChange={({ key }) => onChange(key)}
    />
  );
}
