import { Color, CreateProject, localTimeZone, type Project } from "@taskloom/shared";
import { useRouter } from "next/navigation";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { ColorSwatches } from "./color-swatches.tsx";
import { suggestKey } from "./suggest-key.ts";
import { useSettingsChange } from "./use-settings-change.ts";

/** A colour that tells the new project from the others, while there is one. */
function freeColor(projects: readonly Project[]): Color {
  const choices: Color[] = ["indigo", ...Color.options.filter((color) => color !== "gray")];
  return choices.find((color) => projects.every((project) => project.color !== color)) ?? "indigo";
}

/** Asks for a project's name, key and colour. */
export function NewProjectForm({ close }: { close: () => void }) {
  const t = useTranslations("projects");
  const router = useRouter();
  const { workspace, projects } = useWorkspace();
  const { save } = useSettingsChange();
  const form = useForm({
    schema: CreateProject,
    initial: { name: "", key: "", color: freeColor(projects), timeZone: localTimeZone() },
    async onSubmit(input) {
      const { key } = await save((api) => api.projects.create.mutate(input));
      close();
      router.push(`/${workspace.slug}/projects/${key}`);
    },
  });

  function rename(name: string) {
    const taken = projects.map(({ key }) => key);
    const isSuggested = ["", suggestKey(form.values.name, taken)].includes(form.values.key);
    form.setValue("name", name);
    if (isSuggested) form.setValue("key", suggestKey(name, taken));
  }

  const example = CreateProject.shape.key.safeParse(form.values.key).data ?? "ENG";
  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("name")} error={form.errors.name}>
        <Input
          {...form.text("name")}
          onChange={(event) => rename(event.target.value)}
          placeholder={t("create.namePlaceholder")}
          autoComplete="off"
        />
      </Field>
      <Field label={t("key")} hint={t("create.keyHint", { key: example })} error={form.errors.key}>
        <Input
          {...form.text("key")}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          className="max-w-36 uppercase"
        />
      </Field>
      <ColorSwatches {...form.field("color")} />
      <FormActions form={form} submitLabel={t("create.submit")} onCancel={close} />
    </form>
  );
}
