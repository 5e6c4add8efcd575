import {
  blankField,
  compileFields,
  newId,
  type PublicForm,
  SubmitForm,
  TaskId,
} from "@taskloom/shared";
import { useMemo, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { EditorFrame } from "@/features/fields/editors/editor-frame.tsx";
import { FieldInputs } from "@/features/fields/field-inputs.tsx";
import { Notice } from "@/features/projects/notice.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";
import { Textarea } from "@/ui/textarea.tsx";

interface IntakeQuestionsProps {
  token: string;
  asked: PublicForm;
  /** Asks the server for the form again. It gives the same object if nothing has changed. */
  reload: () => Promise<PublicForm | undefined>;
  onSent: () => void;
}

/** The questions of an intake form. Whatever goes wrong, the answers stay on screen. */
export function IntakeQuestions({ token, asked, reload, onSent }: IntakeQuestionsProps) {
  const t = useTranslations("forms.intake");
  const { client } = trpc.useUtils();
  const [first] = useState(asked);
  const lastTry = useRef<{ answers: string; id: TaskId }>(undefined);
  const schema = useMemo(
    () =>
      SubmitForm.pick({ title: true, description: true }).extend({
        fields: compileFields(asked.fields).schema({ kind: "create" }),
      }),
    [asked.fields],
  );

  /**
   * A try whose reply was lost may have made a task. The same answers therefore keep their id,
   * while corrected ones get another, since the server would take them for a repeat and drop them.
   */
  function idFor(submission: object): TaskId {
    const answers = JSON.stringify(submission);
    if (lastTry.current?.answers !== answers)
      lastTry.current = { answers, id: TaskId.parse(newId()) };
    return lastTry.current.id;
  }

  const form = useForm({
    schema,
    initial: { title: "", description: "", fields: {} },
    async onSubmit({ description, ...rest }) {
      const submission = { ...rest, ...(asked.askDescription && { description }) };
      try {
        await client.forms.submit.mutate({ ...submission, token, id: idFor(submission) });
      } catch (error) {
        // The server runs the checks that passed here, so it refuses only if its rules have changed.
        if (failureOf(error).code === "invalid" && (await reload()) !== asked) return;
        throw error;
      }
      onSent();
    },
  });

  const title = blankField({ key: "title", name: t("title"), type: "text" });
  const { description = "" } = form.values;
  return (
    <form
      {...form.props}
      onSubmit={(event) => {
        form.props.onSubmit(event);
        // A rule that stops these answers here may have been lifted since.
        if (!schema.safeParse(form.values).success) void reload();
      }}
      className="flex flex-col gap-5"
    >
      <EditorFrame
        look="form"
        field={{ ...title, help: t("titleHint"), required: true }}
        error={form.errors.title}
      >
        <Input {...form.text("title")} aria-required autoComplete="off" />
      </EditorFrame>
      {(asked.askDescription || description !== "") && (
        <Field
          label={t("description")}
          hint={asked.askDescription ? undefined : t("notAsked")}
          error={form.errors.description}
        >
          <Textarea
            {...form.text("description")}
            readOnly={!asked.askDescription}
            className="max-h-[60dvh] min-h-28"
          />
        </Field>
      )}
      <FieldInputs fields={asked.fields} form={form} />
      {asked !== first && <Notice>{t("changed")}</Notice>}
      <FormError message={form.formError && t("kept", { reason: form.formError })} />
      <Button
        type="submit"
        variant="primary"
        pending={form.submitting}
        className="min-w-24 max-sm:h-10 sm:self-start"
      >
        {t("submit")}
      </Button>
    </form>
  );
}
