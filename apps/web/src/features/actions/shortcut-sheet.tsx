import { Fragment } from "react";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Kbd } from "@/ui/kbd.tsx";
import { ACTION_GROUPS, actionsFor, keysOf } from "./registry.ts";

/** The short groups share the first column, and the two long ones have one each. */
const PLACE = { general: 0, navigation: 1, view: 2, list: 3, task: 4 };
const GROUPS = ACTION_GROUPS.toSorted((a, b) => PLACE[a] - PLACE[b]);

/** Every shortcut that the reader has on this screen. */
export function ShortcutSheet() {
  const t = useTranslations("actions");
  const actions = actionsFor(useWorkspace().role).filter((action) => keysOf(action).length > 0);
  const groups = GROUPS.map((group) => ({
    group,
    lines: actions.filter((action) => action.group === group),
  })).filter(({ lines }) => lines.length > 0);

  return (
    <div className="gap-10 sm:columns-2 lg:columns-3">
      {groups.map(({ group, lines }) => (
        <section key={group} className="break-inside-avoid pb-4">
          <h3 className="mb-1 border-b pb-1 text-xs font-medium text-muted">
            {t(`groups.${group}`)}
          </h3>
          <dl>
            {lines.map((action) => (
              <div key={action.id} className="flex min-h-7 items-center justify-between gap-3">
                <dt>{action.label}</dt>
                <dd className="flex shrink-0 items-center gap-1.5 text-xs text-muted">
                  {keysOf(action).map((keys, index) => (
                    <Fragment key={keys}>
                      {index > 0 && t("or")}
                      <Kbd keys={keys} essential />
                    </Fragment>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
