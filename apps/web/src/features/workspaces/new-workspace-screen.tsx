"use client";

import { CreateWorkspace, slugFor } from "@taskloom/shared";
import { useRouter } from "next/navigation";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { AccountPage } from "@/features/accounts/account-page.tsx";
import { signInPath } from "@/features/accounts/next-path.ts";
import { VisitorGate } from "@/features/accounts/visitor-gate.tsx";
import { Redirect } from "@/features/shell/redirect.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";

const suggestSlug = (name: string) => (name.trim() === "" ? "" : slugFor(name));

function NewWorkspaceForm() {
  const t = useTranslations("workspaces");
  const router = useRouter();
  const create = trpc.workspaces.create.useMutation({
    onSuccess: ({ slug }) => router.replace(`/${slug}`),
  });
  const form = useForm({
    schema: CreateWorkspace,
    initial: { name: "", slug: "" },
    onSubmit: (input) => create.mutateAsync(input),
  });
  const { name, slug } = form.values;

  function rename(next: string) {
    form.setValue("name", next);
    // The address follows the name until it is edited by hand.
    if (slug === suggestSlug(name)) form.setValue("slug", suggestSlug(next));
  }

  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("name")} error={form.errors.name}>
        <Input
          {...form.text("name")}
          onChange={(event) => rename(event.target.value)}
          autoComplete="organization"
          autoFocus
        />
      </Field>
      <Field
        label={t("address")}
        hint={t("create.addressHint", { url: `${location.host}/${slug || "…"}` })}
        error={form.errors.slug}
      >
        <Input {...form.text("slug")} autoComplete="off" autoCapitalize="none" spellCheck={false} />
      </Field>
      <FormError message={form.formError} />
      <Button type="submit" variant="primary" pending={form.submitting || create.isSuccess}>
        {t("create.submit")}
      </Button>
    </form>
  );
}

/** Makes another workspace, owned by the reader. */
export function NewWorkspaceScreen() {
  const t = useTranslations("workspaces.create");
  const back = (
    <Button variant="ghost" href="/">
      {t("back")}
    </Button>
  );
  return (
    <VisitorGate>
      {(visitor) => {
        if (visitor.state !== "signed_in") return <Redirect to={signInPath(location)} />;
        if (!visitor.canCreateWorkspace)
          return <AccountPage title={t("title")} description={t("notAllowed")} footer={back} />;
        return (
          <AccountPage title={t("title")} description={t("description")} footer={back}>
            <NewWorkspaceForm />
          </AccountPage>
        );
      }}
    </VisitorGate>
  );
}
