import { useTranslations } from "use-intl";

/** Names the browser tab. React puts the title mounted last first, so a panel's outranks its page's. */
export function PageTitle({ title }: { title: string }) {
  const t = useTranslations("ui");
  return <title>{t("pageTitle", { title })}</title>;
}
