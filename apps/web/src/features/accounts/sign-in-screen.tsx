"use client";

import { useSearchParams } from "next/navigation";
import { useTranslations } from "use-intl";
import { Redirect } from "@/features/shell/redirect.tsx";
import { AccountPage } from "./account-page.tsx";
import { AwaitingSetup } from "./awaiting-setup.tsx";
import { safeNextPath } from "./next-path.ts";
import { SignInForm } from "./sign-in-form.tsx";
import { VisitorGate } from "./visitor-gate.tsx";

/** The sign-in page. It leads on to `?next=`. */
export function SignInScreen() {
  const t = useTranslations("accounts.signIn");
  const next = safeNextPath(useSearchParams().get("next"));
  return (
    <VisitorGate>
      {({ state }) => {
        if (state === "awaiting_setup") return <AwaitingSetup />;
        if (state === "signed_in") return <Redirect to={next} />;
        return (
          <AccountPage title={t("title")} tabTitle={t("submit")} footer={t("help")}>
            <SignInForm />
          </AccountPage>
        );
      }}
    </VisitorGate>
  );
}
