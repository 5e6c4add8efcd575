import {
  type BuiltInGrouping,
  type BuiltInSort,
  Direction,
  isCustomField,
  type SavedView,
  TaskGrouping,
  TaskSort,
  ViewColumn,
  ViewLayout,
  type ViewSettings,
} from "@taskloom/shared";
import * as z from "zod";

type Grouping = TaskGrouping | "none";

/** The counts in a page's header, each of which narrows the view to the tasks that it counts. */
export const Subset = z.enum(["open", "done", "overdue"]);
export type Subset = z.infer<typeof Subset>;

/** Everything about a page of tasks that its URL decides. */
export interface View extends Omit<ViewSettings, "groupBy" | "columns"> {
  group: Grouping;
  columns: readonly ViewColumn[];
  show: Subset | null;
}

/** What a page offers, besides its custom fields. */
export interface ViewOptions {
  layouts: readonly [ViewLayout, ...ViewLayout[]];
  groups: readonly [BuiltInGrouping, ...BuiltInGrouping[]];
  /** What a URL with no parameters shows. */
  usual: View;
}

/** These have a place of their own on a row and a card. Any other column is added after them. */
export const USUAL_COLUMNS = [
  "key",
  "status",
  "priority",
  "assignee",
  "labels",
  "due",
  "estimate",
] as const;

const UNFILTERED = { q: "", archived: false, show: null, columns: USUAL_COLUMNS };

export const PROJECT_VIEWS: ViewOptions = {
  layouts: ["board", "list", "calendar"],
  groups: ["status", "priority", "assignee", "label", "cycle"],
  usual: { ...UNFILTERED, layout: "board", group: "status", sort: "manual", order: "asc" },
};

/** Each project has statuses of its own, so across projects tasks go by category. */
export const WORKSPACE_VIEWS: ViewOptions = {
  layouts: ["list", "calendar"],
  groups: ["category", "project", "priority", "assignee", "label"],
  usual: { ...UNFILTERED, layout: "list", group: "category", sort: "priority", order: "desc" },
};

/** The page of a saved view, whose URL holds only what the reader has changed. */
export function optionsOfSaved(saved: SavedView): ViewOptions {
  const { layouts, groups } = saved.project === null ? WORKSPACE_VIEWS : PROJECT_VIEWS;
  const { q, sort, order, archived } = saved;
  const layout = layouts.includes(saved.layout) ? saved.layout : layouts[0];
  const [group, columns] = [saved.groupBy ?? "none", saved.columns ?? USUAL_COLUMNS] as const;
  return {
    layouts,
    groups,
    usual: { q, layout, group, sort, order, columns, archived, show: null },
  };
}

const NATURAL_ORDER: Record<BuiltInSort, Direction> = {
  manual: "asc",
  priority: "desc",
  due: "asc",
  estimate: "desc",
  created: "desc",
  updated: "desc",
  title: "asc",
};

/** The direction that puts what matters first. */
export function naturalOrder(sort: TaskSort): Direction {
  return isCustomField(sort) ? "asc" : NATURAL_ORDER[sort];
}

const orderOf = (sort: TaskSort, usual: View) =>
  sort === usual.sort ? usual.order : naturalOrder(sort);

/** A bad name is dropped, and the others are kept. */
const Columns = z
  .string()
  .transform((text): readonly ViewColumn[] =>
    [...new Set(text.split(","))].flatMap((name) => ViewColumn.safeParse(name).data ?? []),
  );

/** The view that a query string asks for. Whatever makes no sense falls back to the usual. */
export function readView(search: string, { layouts, usual }: ViewOptions): View {
  const { order, ...view } = z
    .object({
      // Kept as it is written, so that a mistake in it can be pointed at.
      q: z.string().catch(usual.q),
      layout: ViewLayout.extract(layouts).catch(usual.layout),
      group: z.union([TaskGrouping, z.literal("none")]).catch(usual.group),
      sort: TaskSort.catch(usual.sort),
      order: Direction.nullable().catch(null),
      columns: Columns.catch(usual.columns),
      archived: z.stringbool().catch(usual.archived),
      show: Subset.nullable().catch(null),
    })
    .parse(Object.fromEntries(new URLSearchParams(search)));
  return { ...view, order: order ?? orderOf(view.sort, usual) };
}

/** `search` with `view` in it. What is usual is left out, and other parameters are kept. */
export function writeView(search: string, view: View, { usual }: ViewOptions): string {
  const params = new URLSearchParams(search);
  const implied = { ...usual, order: orderOf(view.sort, usual) };
  const names = ["q", "layout", "group", "sort", "order", "columns", "archived", "show"] as const;
  for (const name of names) {
    if (String(view[name]) === String(implied[name])) params.delete(name);
    else params.set(name, String(view[name]));
  }
  return params.toString();
}
