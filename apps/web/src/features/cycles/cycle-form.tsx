import {
  blankField,
  CalendarDate,
  CreateCycle,
  type Cycle,
  datesAfter,
  datesFrom,
  lengthOf,
  phaseOf,
  type Project,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import * as z from "zod";
import { FieldInput } from "@/features/fields/field-input.tsx";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { useCyclesOf, useProjectDay } from "./use-cycles.ts";

const Dates = z.object({ startsOn: CalendarDate, endsOn: CalendarDate });
const Values = Dates.extend({
  name: z
    .string()
    .transform((name): string | null | undefined => name.trim() || null)
    .pipe(CreateCycle.shape.name),
});

interface CycleFormProps {
  project: Project;
  /** Without one, the form plans a new cycle. */
  cycle?: Cycle | undefined;
  onSaved: (cycle: Cycle) => void;
  onCancel: () => void;
}

/** A cycle's name and dates. */
export function CycleForm({ project, cycle, onSaved, onCancel }: CycleFormProps) {
  const t = useTranslations("cycles.form");
  const ui = useTranslations("ui");
  const day = useProjectDay(project);
  const last = useCyclesOf(project.key).at(-1);
  const { save } = useSettingsChange();
  const { startsOn, endsOn } = cycle ?? datesAfter(last, day);

  const form = useForm({
    schema: Values,
    initial: { name: cycle?.name ?? "", startsOn, endsOn },
    onSubmit: async (values) =>
      onSaved(
        await save(({ cycles }) =>
          cycle
            ? cycles.update.mutate({ ...values, project: project.key, cycle: String(cycle.number) })
            : cycles.create.mutate({ ...values, project: project.key }),
        ),
      ),
  });
  const dates = Dates.safeParse(form.values).data;
  const length = dates ? lengthOf(dates) : 0;

  function enter(name: "startsOn" | "endsOn", value: unknown) {
    form.setValue(name, typeof value === "string" ? value : "");
    // A new cycle keeps its length until its last day has been chosen.
    const first = name === "startsOn" && CalendarDate.safeParse(value).data;
    if (first && !cycle && !form.touched.endsOn) {
      form.setValue("endsOn", datesFrom(first, lengthOf({ startsOn, endsOn })).endsOn);
    }
  }

  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("name")} error={form.errors.name}>
        <Input {...form.text("name")} placeholder={t("optional")} autoComplete="off" />
      </Field>
      {(!cycle || phaseOf(cycle, day) !== "finished") && (
        <div className="grid gap-x-4 gap-y-2 sm:grid-cols-2">
          {(["startsOn", "endsOn"] as const).map((name) => (
            <FieldInput
              key={name}
              {...form.field(name)}
              field={blankField({ key: name, name: t(name), type: "date" })}
              error={form.errors[name]}
              onChange={(value) => enter(name, value)}
            />
          ))}
          <p className="col-span-full min-h-4 text-xs text-muted">
            {length > 0 &&
              t("length", { count: length, zone: project.timeZone.replaceAll("_", " ") })}
          </p>
        </div>
      )}
      <FormActions form={form} submitLabel={cycle ? ui("save") : t("submit")} onCancel={onCancel} />
    </form>
  );
}
