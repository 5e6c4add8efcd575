import { CreateWebhook, EventPattern, type Webhook } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { EventChoices } from "./event-choices.tsx";

interface WebhookFormProps {
  /** None for a new webhook. */
  webhook?: Webhook;
  onSubmit: (input: CreateWebhook) => Promise<unknown>;
  onCancel: () => void;
}

/** Where a webhook posts, and what. */
export function WebhookForm({ webhook, onSubmit, onCancel }: WebhookFormProps) {
  const t = useTranslations();
  const form = useForm({
    schema: CreateWebhook,
    initial: {
      url: webhook?.url ?? "",
      description: webhook?.description ?? "",
      events: (webhook?.events ?? ["task.*", "comment.*"]).flatMap(
        (pattern) => EventPattern.safeParse(pattern).data ?? [],
      ),
    },
    onSubmit,
  });

  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("webhooks.form.url")} error={form.errors.url}>
        <Input {...form.text("url")} type="url" placeholder="https://" autoComplete="off" />
      </Field>
      <Field label={t("webhooks.form.description")} error={form.errors.description}>
        <Input {...form.text("description")} autoComplete="off" />
      </Field>
      <EventChoices {...form.field("events")} invalid={form.errors.events !== undefined} />
      <FormActions
        form={form}
        submitLabel={t(webhook ? "ui.save" : "webhooks.form.create")}
        onCancel={onCancel}
      />
    </form>
  );
}
