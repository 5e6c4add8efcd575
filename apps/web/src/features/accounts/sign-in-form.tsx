import { SignIn } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";

/** Signs in. The `VisitorGate` above it then renders for the account. */
export function SignInForm({ email = "" }: { email?: string }) {
  const t = useTranslations("accounts");
  const utils = trpc.useUtils();
  const signIn = trpc.accounts.signIn.useMutation({
    onSuccess: () => utils.accounts.visitor.invalidate(),
  });
  const form = useForm({
    schema: SignIn,
    initial: { email, password: "" },
    onSubmit: (input) => signIn.mutateAsync(input),
  });

  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("email")} error={form.errors.email}>
        <Input {...form.text("email")} type="email" autoComplete="username" autoFocus />
      </Field>
      <Field label={t("password")} error={form.errors.password}>
        <Input {...form.text("password")} type="password" autoComplete="current-password" />
      </Field>
      <FormError message={form.formError} />
      <Button type="submit" variant="primary" pending={form.submitting}>
        {t("signIn.submit")}
      </Button>
    </form>
  );
}
