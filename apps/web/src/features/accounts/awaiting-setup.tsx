import { useTranslations } from "use-intl";
import { AccountPage } from "./account-page.tsx";

/** What a server with no accounts says to someone without the set-up link. */
export function AwaitingSetup() {
  const t = useTranslations("accounts.awaitingSetup");
  return <AccountPage title={t("title")} description={t("description")} />;
}
