import { isDefined } from "@taskloom/kit";
import { allOf, parseFilter, printFilter, type ViewSettings } from "@taskloom/shared";
import { SUBSET_FILTERS } from "../scope.ts";
import type { View } from "../view.ts";

/** What to save for `view`. The page's own filter, `base`, and a pressed count become part of `q`. */
export function settingsOf({ show, group, columns, ...view }: View, base?: string): ViewSettings {
  const parts = [base, view.q, show && SUBSET_FILTERS[show]].filter(isDefined);
  const filters = parts
    .map((part) => parseFilter(part))
    .flatMap((read) => (read.ok ? [read.value] : []));
  return {
    ...view,
    q: parts.length === 1 ? view.q : printFilter(allOf(filters)),
    groupBy: group === "none" ? null : group,
    columns: [...columns],
  };
}
