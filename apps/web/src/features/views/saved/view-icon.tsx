import { Layers, Lock } from "lucide-react";
import { useTranslations } from "use-intl";

/** Tells a team's view from a personal one. */
export function ViewIcon({ shared }: { shared: boolean }) {
  const t = useTranslations("views.saved");
  const Icon = shared ? Layers : Lock;
  return <Icon role="img" aria-label={t(shared ? "team" : "personal")} />;
}
