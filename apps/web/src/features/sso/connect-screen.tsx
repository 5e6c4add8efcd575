import type { SsoProblem } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { AccountPage } from "@/features/accounts/account-page.tsx";
import { Button } from "@/ui/button.tsx";
import { SsoButton } from "./sso-button.tsx";

interface ConnectScreenProps {
  name: string;
  next: string;
  problem: SsoProblem;
}

/** For someone who is signed in, and whose last visit to the provider connected nothing. */
export function ConnectScreen({ name, next, problem }: ConnectScreenProps) {
  const t = useTranslations("sso");
  return (
    <AccountPage
      title={t("title")}
      description={t("notConnected", { name })}
      footer={
        <Button variant="ghost" href={next}>
          {t("later")}
        </Button>
      }
    >
      <SsoButton
        name={name}
        action="connect"
        start={{ next }}
        // Signing in with the password has just dealt with that one.
        problem={problem === "unconnected" ? undefined : problem}
      />
    </AccountPage>
  );
}
