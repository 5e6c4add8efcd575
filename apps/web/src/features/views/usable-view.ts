import {
  customFieldsOf,
  customKey,
  type FilterProblem,
  isCustomField,
  type Vocabulary,
} from "@taskloom/shared";
import { usableFilter } from "../filters/usable-filter.ts";
import { naturalOrder, type View } from "./view.ts";

/** A view that can be shown, and what had to be left out of it. */
export interface UsableView {
  view: View;
  problem: FilterProblem | undefined;
  /** The keys of the fields that it is grouped or sorted by, or shows, and that do not exist. */
  missing: string[];
}

/** A link or a saved view may outlive the fields that it names. */
export function usableView(asked: View, vocabulary: Vocabulary): UsableView {
  const isGone = (name: string) =>
    isCustomField(name) && customFieldsOf(vocabulary, customKey(name)).length === 0;
  const { q, problem } = usableFilter(asked.q, vocabulary);
  const named = [asked.layout === "list" ? asked.group : "none", asked.sort, ...asked.columns];
  return {
    view: {
      ...asked,
      q,
      columns: asked.columns.filter((column) => !isGone(column)),
      ...(isGone(asked.group) && { group: "none" }),
      ...(isGone(asked.sort) && { sort: "created", order: naturalOrder("created") }),
    },
    problem,
    missing: [...new Set(named.filter(isGone).filter(isCustomField).map(customKey))],
  };
}
