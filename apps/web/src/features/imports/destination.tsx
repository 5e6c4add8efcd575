import type { Project } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { Select } from "@/ui/select.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";

/** A project that the import is to make. */
export type NewProject = Record<"name" | "key", string>;

interface DestinationProps {
  /** Undefined for a new one. */
  project: Project | undefined;
  newProject: NewProject;
  errors: Record<keyof NewProject, string | undefined>;
  onChoose: (key: string) => void;
  onType: (values: Partial<NewProject>) => void;
}

/** Chooses the project that gets the tasks, or names a new one. */
export function Destination({ project, newProject, errors, onChoose, onType }: DestinationProps) {
  const t = useTranslations();
  const { projects } = useWorkspace();
  return (
    <SettingsSection title={t("imports.project.title")} description={t("imports.project.hint")}>
      <div className="grid gap-3 sm:grid-cols-[1fr_1fr_8rem]">
        <Field label={t("imports.project.into")}>
          <Select
            options={[
              { value: "", label: t("shell.newProject") },
              ...projects.map(({ key, name }) => ({ value: key, label: `${name} (${key})` })),
            ]}
            value={project?.key ?? ""}
            onChange={onChoose}
          />
        </Field>
        {!project && (
          <>
            <Field label={t("projects.name")} error={errors.name}>
              <Input
                value={newProject.name}
                onChange={({ target }) => onType({ name: target.value })}
                autoComplete="off"
              />
            </Field>
            <Field label={t("projects.key")} error={errors.key}>
              <Input
                value={newProject.key}
                onChange={({ target }) => onType({ key: target.value })}
                autoComplete="off"
                spellCheck={false}
                className="uppercase"
              />
            </Field>
          </>
        )}
      </div>
    </SettingsSection>
  );
}
