import { useFormatter, useTranslations } from "use-intl";
import { Notice } from "@/features/projects/notice.tsx";
import { Button } from "@/ui/button.tsx";
import type { UsableView } from "./usable-view.ts";

interface ViewNoticesProps extends Pick<UsableView, "problem" | "missing"> {
  moreGroups: boolean;
  onRepair: () => void;
}

/** Says where the tasks on screen are not quite those that the view asks for. */
export function ViewNotices({ problem, missing, moreGroups, onRepair }: ViewNoticesProps) {
  const t = useTranslations("views");
  const format = useFormatter();
  const isBroken = problem !== undefined || missing.length > 0;
  if (!isBroken && !moreGroups) return null;

  const sentences = [
    problem && t("broken.filter", { problem: problem.message }),
    missing.length > 0 &&
      t("broken.fields", { count: missing.length, names: format.list(missing) }),
    moreGroups && t("moreGroups"),
  ];
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-2 border-b p-2 *:first:flex-1 *:first:basis-80">
      <Notice>{sentences.filter(Boolean).join(" ")}</Notice>
      {isBroken && (
        <Button size="sm" onClick={onRepair}>
          {t("broken.repair")}
        </Button>
      )}
    </div>
  );
}
