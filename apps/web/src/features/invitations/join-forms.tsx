import { type InvitationPreview, NewAccount, type User } from "@taskloom/shared";
import { useRouter } from "next/navigation";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { NewAccountFields } from "@/features/accounts/new-account-fields.tsx";
import { useSignOut } from "@/features/accounts/use-sign-out.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { FormError } from "@/ui/form-error.tsx";

interface JoinProps {
  token: string;
  invitation: InvitationPreview;
}

/** Accepts an invitation with a new account. */
export function SignUpForm({ token, invitation }: JoinProps) {
  const t = useTranslations("invitations.join");
  const router = useRouter();
  const signUp = trpc.invitations.signUp.useMutation({
    onSuccess: ({ slug }) => router.replace(`/${slug}`),
  });
  const form = useForm({
    schema: NewAccount,
    initial: { name: "", email: invitation.email ?? "", password: "" },
    onSubmit: (input) => signUp.mutateAsync({ ...input, token }),
  });

  return (
    <form {...form.props} className="flex flex-col gap-4">
      <NewAccountFields form={form} emailFixed={invitation.email !== null} />
      <FormError message={form.formError} />
      <Button type="submit" variant="primary" pending={form.submitting || signUp.isSuccess}>
        {t("signUp")}
      </Button>
    </form>
  );
}

/** Accepts an invitation with the account that is signed in. */
export function AcceptForm({ token, invitation, user }: JoinProps & { user: User }) {
  const t = useTranslations();
  const router = useRouter();
  const accept = trpc.invitations.accept.useMutation({
    onSuccess: ({ slug }) => router.replace(`/${slug}`),
  });
  const signOut = useSignOut(user.email, () => location.reload());
  const meantFor = invitation.email ?? user.email;

  return (
    <div className="flex flex-col gap-3">
      <p className="text-center wrap-anywhere">
        {t("invitations.join.signedInAs", { email: user.email })}
      </p>
      <FormError message={accept.error ? failureOf(accept.error).message : undefined} />
      {meantFor === user.email ? (
        <Button
          variant="primary"
          autoFocus
          pending={accept.isPending || accept.isSuccess}
          onClick={() => accept.mutate({ token })}
        >
          {t("invitations.join.accept")}
        </Button>
      ) : (
        <FormError message={t("invitations.join.otherAddress", { email: meantFor })} />
      )}
      <Button onClick={signOut}>{t("accounts.signOut")}</Button>
    </div>
  );
}
