import { useTranslations } from "use-intl";
import { ErrorState } from "@/ui/error-state.tsx";
import type { LayoutProps } from "../layout-props.ts";
import { flatten } from "./flatten.ts";
import { ListRows } from "./list-rows.tsx";
import { ListPlaceholder } from "./placeholders.tsx";
import { useSections } from "./use-sections.ts";

/** Tasks as a grouped list. */
export function TaskList(props: LayoutProps) {
  const t = useTranslations("views");
  const { sections, request } = useSections(props);
  const rows = flatten(sections);
  if (sections.length === 0 && !props.counts) return <ListPlaceholder grouped />;
  if (rows.length === 0) return props.empty;

  const lists = sections.filter(({ requested }) => requested).map(({ list }) => list);
  if (lists[0] && lists.every(({ state, tasks }) => state === "error" && tasks.length === 0)) {
    return (
      <ErrorState
        title={t("loadFailed")}
        error={lists[0].error}
        onRetry={() => lists.forEach((list) => list.retry())}
      />
    );
  }
  const { vocabulary, scope, view } = props;
  return (
    <ListRows
      vocabulary={vocabulary}
      columns={view.columns}
      spec={{ scope, sort: view.sort, order: view.order }}
      sections={sections}
      rows={rows}
      onNeeded={request}
    />
  );
}
