import { canManageRole, CreateInvitation, Email, LIMITS, Role } from "@taskloom/shared";
import { UserRoundPlus } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import * as z from "zod";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { Select } from "@/ui/select.tsx";
import { ShownOnce } from "@/ui/shown-once.tsx";

const LIFETIMES = [1, 7, LIMITS.invitationDays];

// An empty box means an invitation for anyone.
const InvitationFields = CreateInvitation.extend({
  email: z
    .string()
    .transform((text) => text.trim() || null)
    .pipe(Email.nullable()),
});

function InviteForm({ close }: { close: () => void }) {
  const t = useTranslations("invitations.create");
  const all = useTranslations();
  const { role: myRole } = useWorkspace();
  const { data: sendsMail } = trpc.accounts.sendsMail.useQuery();
  const utils = trpc.useUtils();
  const create = trpc.invitations.create.useMutation({
    onSuccess: () => void utils.invitations.list.invalidate(),
  });
  const form = useForm({
    schema: InvitationFields,
    initial: { email: "", role: "editor", days: 7 },
    onSubmit: (input) => create.mutateAsync(input),
  });

  if (create.data) {
    const { token, email } = create.data;
    const link = token === null ? null : `${location.origin}/invite#${token}`;
    return (
      <ShownOnce
        label={t("link")}
        hint={sendsMail && email ? t("mailed", { email }) : t("linkHint")}
        lost={t("lost")}
        value={link}
        onDone={close}
      />
    );
  }

  const roles = Role.options.filter((role) => canManageRole(myRole, role));
  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field
        label={t("email")}
        hint={t(sendsMail ? "emailHintMail" : "emailHint")}
        error={form.errors.email}
      >
        <Input {...form.text("email")} type="email" autoComplete="off" />
      </Field>
      <Field
        label={t("role")}
        hint={all(`members.roleHints.${form.values.role}`)}
        error={form.errors.role}
      >
        <Select
          {...form.field("role")}
          options={roles.map((value) => ({ value, label: all(`members.roles.${value}`) }))}
        />
      </Field>
      <Field label={t("lifetime")} error={form.errors.days}>
        <Select
          {...form.field("days")}
          options={LIFETIMES.map((days) => ({ value: days, label: t("days", { days }) }))}
        />
      </Field>
      <FormActions form={form} submitLabel={t("submit")} onCancel={close} />
    </form>
  );
}

/** Makes an invitation link, and shows it once. */
export function InviteButton() {
  const t = useTranslations("invitations.create");
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}>
        <UserRoundPlus />
        {t("action")}
      </Button>
      <Dialog open={open} onOpenChange={setOpen} title={t("title")} description={t("description")}>
        <InviteForm close={() => setOpen(false)} />
      </Dialog>
    </>
  );
}
