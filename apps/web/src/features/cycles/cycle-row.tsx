import { type CalendarDate, type CycleSummary, phaseOf } from "@taskloom/shared";
import { Ellipsis } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "use-intl";
import { Can } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { Menu } from "@/ui/menu.tsx";
import type { MenuItem } from "@/ui/popups/menu-surface.tsx";
import { CycleIcon } from "./cycle-icon.tsx";
import { Countdown, ProgressBar } from "./cycle-progress.tsx";
import { useCycleWords } from "./use-cycles.ts";

/** What those who plan can do to a cycle. */
export function CycleMenu({ name, items }: { name: string; items: readonly MenuItem[] }) {
  const label = useTranslations("cycles")("menu", { cycle: name });
  return (
    <Can permission="cycle.manage">
      <Menu
        label={label}
        align="end"
        items={items}
        trigger={
          <Button variant="ghost" size="sm" square aria-label={label} className="relative">
            <Ellipsis />
          </Button>
        }
      />
    </Can>
  );
}

interface CycleRowProps {
  cycle: CycleSummary;
  day: CalendarDate;
  menu: readonly MenuItem[];
}

/** One cycle in its project's list. The whole row leads to it. */
export function CycleRow({ cycle, day, menu }: CycleRowProps) {
  const t = useTranslations("cycles");
  const words = useCycleWords();
  const { workspace } = useWorkspace();
  const phase = phaseOf(cycle, day);
  const { tasks, estimate } = cycle.progress;
  return (
    <li className="relative flex items-center gap-3 border-b px-4 py-2.5 -outline-offset-2 outline-accent-fg hover:bg-hover has-[a:focus-visible]:outline-2">
      <CycleIcon phase={phase} />
      <div className="flex min-w-0 flex-1 gap-x-6 gap-y-2 @max-xl:flex-col @xl:items-center">
        <div className="min-w-0 flex-1">
          <Link
            href={`/${workspace.slug}/projects/${cycle.project}/cycles/${cycle.number}`}
            className="block truncate font-medium outline-none after:absolute after:inset-0"
          >
            {words.name(cycle)}
          </Link>
          <p className="text-xs text-muted">
            {words.dates(cycle)}
            {phase !== "finished" && (
              <>
                {" · "}
                <Countdown cycle={cycle} day={day} />
              </>
            )}
          </p>
        </div>
        <div className="flex shrink-0 flex-col gap-1.5 @xl:w-64">
          <p className="flex justify-between gap-3 text-xs text-muted tabular-nums">
            <span>{t("done", tasks)}</span>
            {estimate.scope > 0 && <span>{t("points", estimate)}</span>}
          </p>
          <ProgressBar figures={tasks} className="w-full" />
        </div>
      </div>
      <CycleMenu name={words.name(cycle)} items={menu} />
    </li>
  );
}
