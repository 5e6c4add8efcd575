import { LIMITS, type NewAccount } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import type { Form } from "@/forms/use-form.ts";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";

interface NewAccountFieldsProps {
  /** Any form that has these fields among its own. */
  form: Pick<Form<Record<keyof NewAccount, string>>, "text" | "errors">;
  emailFixed?: boolean;
}

/** Name, email and password, as set-up and invitations both ask for them. */
export function NewAccountFields({ form, emailFixed = false }: NewAccountFieldsProps) {
  const t = useTranslations("accounts");
  return (
    <>
      <Field label={t("name")} error={form.errors.name}>
        <Input {...form.text("name")} autoComplete="name" autoFocus />
      </Field>
      <Field label={t("email")} error={form.errors.email}>
        <Input {...form.text("email")} type="email" autoComplete="username" readOnly={emailFixed} />
      </Field>
      <Field
        label={t("password")}
        hint={t("passwordHint", { min: LIMITS.passwordMin })}
        error={form.errors.password}
      >
        <Input {...form.text("password")} type="password" autoComplete="new-password" />
      </Field>
    </>
  );
}
