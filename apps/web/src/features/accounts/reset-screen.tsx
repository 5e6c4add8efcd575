"use client";

import { FinishReset, LIMITS, RequestReset } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Redirect } from "@/features/shell/redirect.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";
import { StandalonePage } from "@/ui/standalone-page.tsx";
import { AccountPage } from "./account-page.tsx";
import { useLinkToken } from "./use-link-token.ts";

function AskForLink() {
  const t = useTranslations("accounts");
  const { data: sendsMail, error, refetch } = trpc.accounts.sendsMail.useQuery();
  const request = trpc.accounts.requestReset.useMutation();
  const form = useForm({
    schema: RequestReset,
    initial: { email: "" },
    onSubmit: (input) => request.mutateAsync(input),
  });
  const title = t("reset.title");
  const back = (
    <Button variant="ghost" size="sm" href="/sign-in">
      {t("reset.back")}
    </Button>
  );

  if (sendsMail === undefined) {
    return (
      <StandalonePage title={title}>
        {error && <ErrorState error={error} onRetry={refetch} />}
      </StandalonePage>
    );
  }
  if (!sendsMail)
    return <AccountPage title={title} description={t("reset.noMail")} footer={back} />;
  if (request.isSuccess) {
    const sent = t("reset.sent", { email: form.values.email, minutes: LIMITS.resetMinutes });
    return (
      <AccountPage
        title={t("reset.sentTitle")}
        description={<span role="alert">{sent}</span>}
        footer={back}
      />
    );
  }
  return (
    <AccountPage title={title} footer={back}>
      <form {...form.props} className="flex flex-col gap-4">
        <Field label={t("email")} error={form.errors.email}>
          <Input {...form.text("email")} type="email" autoComplete="username" autoFocus />
        </Field>
        <FormError message={form.formError} />
        <Button type="submit" variant="primary" pending={form.submitting}>
          {t("reset.ask")}
        </Button>
      </form>
    </AccountPage>
  );
}

function ChoosePassword({ token }: { token: string }) {
  const t = useTranslations("accounts");
  const utils = trpc.useUtils();
  const finish = trpc.accounts.finishReset.useMutation({
    onSuccess: () => utils.accounts.visitor.reset(),
  });
  const form = useForm({
    schema: FinishReset.pick({ password: true }),
    initial: { password: "" },
    onSubmit: (input) => finish.mutateAsync({ ...input, token }),
  });

  if (finish.isSuccess) return <Redirect to="/" />;
  return (
    <AccountPage
      title={t("reset.chooseTitle")}
      description={t("changePassword.description")}
      footer={
        finish.isError && (
          // An empty fragment, and not a route, so that the browser says that it has changed.
          <Button size="sm" onClick={() => location.replace("#")}>
            {t("reset.again")}
          </Button>
        )
      }
    >
      <form {...form.props} className="flex flex-col gap-4">
        <Field
          label={t("changePassword.new")}
          hint={t("passwordHint", { min: LIMITS.passwordMin })}
          error={form.errors.password}
        >
          <Input {...form.text("password")} type="password" autoComplete="new-password" autoFocus />
        </Field>
        <FormError message={form.formError} />
        <Button type="submit" variant="primary" pending={form.submitting}>
          {t("changePassword.submit")}
        </Button>
      </form>
    </AccountPage>
  );
}

/** Asks for a link to reset a password or, when opened by one, for the new password. */
export function ResetScreen() {
  const token = useLinkToken();
  return token === "" ? <AskForLink /> : <ChoosePassword key={token} token={token} />;
}
