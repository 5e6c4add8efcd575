import { ExportFormat, type ExportTasks, type TaskScope } from "@taskloom/shared";
import { Download } from "lucide-react";
import { useTranslations } from "use-intl";
import { type Action, useActions } from "@/features/actions/registry.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { IconButton } from "@/ui/icon-button.tsx";
import { Menu } from "@/ui/menu.tsx";

/** The browser fetches the file itself: it shows the progress, and marks one that was cut short. */
function download(input: Record<string, string | string[] | boolean | undefined>): void {
  const query = Object.entries(input).flatMap(([name, value = []]) =>
    [value].flat().map((each) => [name, String(each)]),
  );
  const link = document.createElement("a");
  link.href = `/api/v1/export?${new URLSearchParams(query).toString()}`;
  link.download = "";
  link.click();
}

/** Exports the tasks of a view in its order, or its whole project. The palette offers the same. */
export function ExportMenu({
  scope: { project, q, within, archived, timeZone },
  view: { sort, order },
}: {
  scope: TaskScope;
  view: Pick<ExportTasks, "sort" | "order">;
}) {
  const t = useTranslations("views.export");
  const workspace = useWorkspace().workspace.slug;
  const itemsFor = (what: "view" | "project", narrowing = {}) =>
    ExportFormat.options.map((format) => ({
      label: t(what, { format: format.toUpperCase() }),
      onSelect: () => download({ workspace, format, project, timeZone, ...narrowing }),
    }));
  const items = [
    ...itemsFor("view", { q, within, archived, sort, order }),
    ...(project === undefined ? [] : itemsFor("project")),
  ];
  useActions(
    items.map(({ label, onSelect }): Action => {
      return { id: label, group: "view", label, icon: <Download />, run: onSelect };
    }),
  );
  return (
    <Menu
      label={t("label")}
      items={items}
      align="end"
      trigger={
        <IconButton label={t("label")}>
          <Download />
        </IconButton>
      }
    />
  );
}
