import { CreateToken } from "@taskloom/shared";
import { Plus } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/checkbox.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { ShownOnce } from "@/ui/shown-once.tsx";

function NewTokenForm({ close }: { close: () => void }) {
  const t = useTranslations("tokens");
  const canWrite = useCan("task.write");
  const utils = trpc.useUtils();
  const create = trpc.tokens.create.useMutation({
    onSuccess: () => void utils.tokens.list.invalidate(),
  });
  const form = useForm({
    schema: CreateToken,
    initial: { name: "", readOnly: !canWrite },
    onSubmit: (input) => create.mutateAsync(input),
  });

  if (create.data) {
    return (
      <ShownOnce
        label={t("create.token")}
        hint={t("create.tokenHint")}
        lost={t("create.lost")}
        value={create.data.token}
        onDone={close}
      />
    );
  }

  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("create.name")} hint={t("create.nameHint")} error={form.errors.name}>
        <Input {...form.text("name")} autoComplete="off" />
      </Field>
      <Checkbox
        label={t("readOnly")}
        hint={t("create.readOnlyHint")}
        disabled={!canWrite}
        {...form.field("readOnly")}
      />
      <FormActions form={form} submitLabel={t("create.submit")} onCancel={close} />
    </form>
  );
}

/** Makes an API token, and shows it once. */
export function NewTokenButton() {
  const t = useTranslations("tokens.create");
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}>
        <Plus />
        {t("action")}
      </Button>
      <Dialog open={open} onOpenChange={setOpen} title={t("title")}>
        <NewTokenForm close={() => setOpen(false)} />
      </Dialog>
    </>
  );
}
