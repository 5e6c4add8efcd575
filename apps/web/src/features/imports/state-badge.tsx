import type { Color, Import } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Badge } from "@/ui/badge.tsx";

const COLORS: Record<Import["state"], Color> = {
  queued: "gray",
  running: "blue",
  done: "green",
  failed: "red",
  canceled: "orange",
};

/** Where an import stands. */
export function StateBadge({ state }: Pick<Import, "state">) {
  const t = useTranslations("imports.states");
  return (
    <Badge color={COLORS[state]} className="shrink-0">
      {t(state)}
    </Badge>
  );
}
