import type { WebhookId } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { FormActions } from "@/forms/form-actions.tsx";
import { ShownOnce } from "@/ui/shown-once.tsx";
import { WebhookForm } from "./webhook-form.tsx";

function Secret({ value, close }: { value: string | null; close: () => void }) {
  const t = useTranslations("webhooks.secret");
  return (
    <ShownOnce label={t("label")} hint={t("hint")} lost={t("lost")} value={value} onDone={close} />
  );
}

/** Makes a webhook, and then shows its secret. */
export function CreateSteps({ close }: { close: () => void }) {
  const utils = trpc.useUtils();
  const create = trpc.webhooks.create.useMutation({
    onSuccess: () => void utils.webhooks.list.invalidate(),
  });
  if (create.data) return <Secret value={create.data.secret} close={close} />;
  return <WebhookForm onSubmit={create.mutateAsync} onCancel={close} />;
}

/** Asks before replacing a secret, and then shows the new one. */
export function RotateSteps({ webhook, close }: { webhook: WebhookId; close: () => void }) {
  const t = useTranslations("webhooks.secret");
  const { data, error, isPending, mutate } = trpc.webhooks.rotate.useMutation();
  if (data) return <Secret value={data.secret} close={close} />;
  return (
    <form
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        mutate({ webhook });
      }}
    >
      <FormActions
        form={{ formError: error ? failureOf(error).message : undefined, submitting: isPending }}
        submitLabel={t("rotate")}
        onCancel={close}
      />
    </form>
  );
}
