"use client";

import { useQuery } from "@tanstack/react-query";
import type { Visitor } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { AccountPage } from "@/features/accounts/account-page.tsx";
import { SignInForm } from "@/features/accounts/sign-in-form.tsx";
import { useLinkToken } from "@/features/accounts/use-link-token.ts";
import { VisitorGate } from "@/features/accounts/visitor-gate.tsx";
import { SsoChoice } from "@/features/sso/sso-button.tsx";
import { Button } from "@/ui/button.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { StandalonePage } from "@/ui/standalone-page.tsx";
import { AcceptForm, SignUpForm } from "./join-forms.tsx";

function Unusable({ reason }: { reason: string }) {
  const t = useTranslations();
  return (
    <AccountPage
      title={t("invitations.join.invalidTitle")}
      description={reason}
      footer={<Button href="/">{t("shell.home")}</Button>}
    />
  );
}

function Invitation({ token, visitor }: { token: string; visitor: Visitor }) {
  const t = useTranslations("invitations.join");
  const ui = useTranslations("ui");
  const roles = useTranslations("members.roles");
  const { client } = trpc.useUtils();
  // The preview is a mutation only to keep the token out of a URL. Here it is a read like any other.
  const {
    data: invitation,
    error,
    refetch,
  } = useQuery({
    queryKey: ["invitation", token],
    queryFn: () => client.invitations.preview.mutate({ token }),
  });
  // Signing in happens here and not by way of `?next=`, which would put the secret in an access log.
  const [hasAccount, setHasAccount] = useState(false);

  if (!invitation) {
    if (!error) return <StandalonePage title={ui("loading")} />;
    const { code, message } = failureOf(error);
    if (code === "not_found") return <Unusable reason={message} />;
    if (code === "invalid") return <Unusable reason={t("incomplete")} />;
    return (
      <StandalonePage title={ui("errorTitle")}>
        <ErrorState error={error} onRetry={refetch} />
      </StandalonePage>
    );
  }

  const heading = {
    title: t("title", { workspace: invitation.workspaceName }),
    description: t("description", { role: roles(invitation.role) }),
  };
  if (visitor.state === "signed_in") {
    return (
      <AccountPage {...heading}>
        <AcceptForm token={token} invitation={invitation} user={visitor.user} />
      </AccountPage>
    );
  }
  return (
    <AccountPage
      {...heading}
      footer={
        <Button variant="ghost" onClick={() => setHasAccount(!hasAccount)}>
          {t(hasAccount ? "needAccount" : "haveAccount")}
        </Button>
      }
    >
      <SsoChoice invitation={token} />
      {hasAccount ? (
        <SignInForm email={invitation.email ?? ""} />
      ) : (
        <SignUpForm token={token} invitation={invitation} />
      )}
    </AccountPage>
  );
}

/** Where an invitation link leads. */
export function InviteScreen() {
  const t = useTranslations("invitations.join");
  const token = useLinkToken();
  return (
    <VisitorGate>
      {(visitor) =>
        token === "" ? (
          <Unusable reason={t("incomplete")} />
        ) : (
          <Invitation key={token} token={token} visitor={visitor} />
        )
      }
    </VisitorGate>
  );
}
