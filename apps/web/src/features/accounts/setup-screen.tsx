"use client";

import { localTimeZone, SetUp } from "@taskloom/shared";
import { useRouter } from "next/navigation";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/checkbox.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";
import { AccountPage } from "./account-page.tsx";
import { AwaitingSetup } from "./awaiting-setup.tsx";
import { NewAccountFields } from "./new-account-fields.tsx";
import { useLinkToken } from "./use-link-token.ts";
import { VisitorGate } from "./visitor-gate.tsx";

const SetUpFields = SetUp.omit({ token: true });

function SetupForm({ token }: { token: string }) {
  const t = useTranslations("accounts.setUp");
  const router = useRouter();
  const setUp = trpc.accounts.setUp.useMutation({
    onSuccess: ({ workspace: { slug }, project }) =>
      router.replace(project === null ? `/${slug}` : `/${slug}/projects/${project}`),
  });
  const form = useForm({
    schema: SetUpFields,
    initial: { name: "", email: "", password: "", workspaceName: "", sampleProject: true },
    onSubmit: (input) => setUp.mutateAsync({ ...input, token, timeZone: localTimeZone() }),
  });

  return (
    <AccountPage title={t("title")} tabTitle={t("tabTitle")} description={t("description")}>
      <form {...form.props} className="flex flex-col gap-4">
        <NewAccountFields form={form} />
        <Field
          label={t("workspaceName")}
          hint={t("workspaceHint")}
          error={form.errors.workspaceName}
        >
          <Input {...form.text("workspaceName")} autoComplete="organization" />
        </Field>
        <Checkbox label={t("sample")} hint={t("sampleHint")} {...form.field("sampleProject")} />
        <FormError message={form.formError} />
        <Button type="submit" variant="primary" pending={form.submitting || setUp.isSuccess}>
          {t("submit")}
        </Button>
      </form>
    </AccountPage>
  );
}

/** Where the link that a new server prints leads: it makes the owner and the first workspace. */
export function SetupScreen() {
  const t = useTranslations("accounts.setUp");
  const token = useLinkToken();
  return (
    <VisitorGate>
      {({ state }) => {
        if (state === "awaiting_setup")
          return token === "" ? <AwaitingSetup /> : <SetupForm token={token} />;
        return (
          <AccountPage
            title={t("doneTitle")}
            description={t("doneDescription")}
            footer={
              <Button variant="primary" href="/">
                {t("continue")}
              </Button>
            }
          />
        );
      }}
    </VisitorGate>
  );
}
