"use client";

import { safeNextPath } from "@taskloom/shared";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Redirect } from "@/features/shell/redirect.tsx";
import { ConnectScreen } from "@/features/sso/connect-screen.tsx";
import { SsoChoice, useSsoProblem } from "@/features/sso/sso-button.tsx";
import { AccountPage } from "./account-page.tsx";
import { AwaitingSetup } from "./awaiting-setup.tsx";
import { SignInForm } from "./sign-in-form.tsx";
import { VisitorGate } from "./visitor-gate.tsx";

/** The sign-in page. It leads on to `?next=`. */
export function SignInScreen() {
  const t = useTranslations("accounts.signIn");
  const next = safeNextPath(useSearchParams().get("next"));
  const problem = useSsoProblem();
  // Asked for here, so that it arrives with the visitor and the form does not move.
  const methods = trpc.sso.methods.useQuery();
  return (
    <VisitorGate>
      {({ state }) => {
        if (state === "awaiting_setup") return <AwaitingSetup />;
        if (state === "signed_in") {
          if (problem && methods.isPending) return null;
          const { provider, isConnected } = methods.data ?? {};
          return problem && provider && !isConnected ? (
            <ConnectScreen name={provider} next={next} problem={problem} />
          ) : (
            <Redirect to={next} />
          );
        }
        return (
          <AccountPage title={t("title")} tabTitle={t("submit")} footer={t("help")}>
            <SsoChoice next={next} />
            <SignInForm />
            <Link
              href="/reset-password"
              className="mx-auto mt-4 block w-fit rounded-sm py-1 text-xs text-muted hover:text-fg"
            >
              {t("forgot")}
            </Link>
          </AccountPage>
        );
      }}
    </VisitorGate>
  );
}
