import type { Field, FieldImpact, FieldRules, Project, UpdateField } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { type Form, useForm } from "@/forms/use-form.ts";
import { toast } from "@/ui/toast.ts";
import { allSettings, changedSettings } from "./field-changes.ts";
import { draftOf, draftSchema, type FieldDraft, readDraft } from "./field-draft.ts";

interface FieldForm {
  form: Form<FieldDraft>;
  /** The draft as far as it is valid. */
  field: FieldRules;
  /** Whether someone else has changed the field since the editor opened. */
  overtaken: boolean;
  /** A change that affects tasks, and waits to be confirmed. */
  review: { impact: FieldImpact; confirm: () => Promise<void>; cancel: () => void } | undefined;
}

/** The form of a new field or, given the field as it was `opened`, of a change to it. */
export function useFieldForm(
  project: Project,
  opened: Field | undefined,
  onSaved: () => void,
): FieldForm {
  const t = useTranslations("schema");
  const { client } = trpc.useUtils();
  const { save } = useSettingsChange();
  const [waiting, setWaiting] = useState<{ change: UpdateField; impact: FieldImpact }>();
  // A field in the trash keeps its key.
  const trashed = trpc.trash.list.useQuery(undefined, { enabled: !opened }).data?.fields ?? [];
  const siblings = [...project.fields, ...trashed.filter((each) => each.project === project.key)];
  const surroundings = {
    statuses: project.statuses.map(({ key }) => key),
    takenKeys: siblings.map(({ key }) => key),
  };
  const current = project.fields.find(({ id }) => id === opened?.id);

  async function create(field: FieldRules) {
    const input = { project: project.key, key: field.key, ...allSettings(field) };
    await save((api) => api.fields.create.mutate(input));
    onSaved();
  }

  async function update(change: UpdateField) {
    const { name } = await save((api) => api.fields.update.mutate(change));
    toast(t("saved", { name }));
    onSaved();
  }

  const form = useForm({
    schema: draftSchema(surroundings),
    initial: draftOf(opened),
    async onSubmit(edited) {
      if (!opened) return create(edited);
      const settings = changedSettings({ opened, edited, current: current ?? opened });
      const change = { project: project.key, field: opened.key, ...settings };
      const impact = await client.fields.preview.mutate(change);
      if (Object.values(impact).every(({ count }) => count === 0)) return update(change);
      setWaiting({ change, impact });
    },
  });

  return {
    form,
    field: readDraft(form.values, surroundings).field,
    // Our own save also arrives as a change, just before the editor closes.
    overtaken: !form.submitting && !waiting && JSON.stringify(current) !== JSON.stringify(opened),
    review: waiting && {
      impact: waiting.impact,
      confirm: () => update(waiting.change),
      cancel: () => setWaiting(undefined),
    },
  };
}
