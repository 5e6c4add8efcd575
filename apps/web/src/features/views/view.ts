import { Direction, TaskGrouping, TaskSort } from "@taskloom/shared";
import * as z from "zod";
import { type Filter, readFilter, writeFilter } from "./filter/filter.ts";

const Layout = z.enum(["board", "list"]);

const Grouping = z.enum([...TaskGrouping.options, "none"]);
type Grouping = z.infer<typeof Grouping>;

/** The counts in a page's header, each of which narrows the view to the tasks that it counts. */
export const Subset = z.enum(["open", "done", "overdue"]);
export type Subset = z.infer<typeof Subset>;

/** Everything about a page of tasks that its URL decides. */
export interface View {
  layout: z.infer<typeof Layout>;
  group: Grouping;
  sort: TaskSort;
  order: Direction;
  archived: boolean;
  show: Subset | null;
  filter: Filter;
}

/** What a page offers. The first layout and the first grouping are its defaults. */
export interface ViewOptions {
  layouts: readonly [View["layout"], ...View["layout"][]];
  groups: readonly [Grouping, ...Grouping[]];
  sort: TaskSort;
}

export const PROJECT_VIEWS: ViewOptions = {
  layouts: ["board", "list"],
  groups: ["status", "priority", "assignee", "label", "none"],
  sort: "manual",
};

/** Each project has statuses of its own, so across projects tasks go by category. */
export const MY_VIEWS: ViewOptions = {
  layouts: ["list"],
  groups: ["category", "project", "priority", "label", "none"],
  sort: "priority",
};

/** The direction that puts what matters first. */
export const NATURAL_ORDER: Record<TaskSort, Direction> = {
  manual: "asc",
  priority: "desc",
  due: "asc",
  created: "desc",
  updated: "desc",
  title: "asc",
};

/** The view that a query string asks for. Whatever makes no sense falls back to its default. */
export function readView(search: string, options: ViewOptions): View {
  const params = new URLSearchParams(search);
  const { order, ...view } = z
    .object({
      layout: Layout.extract(options.layouts).catch(options.layouts[0]),
      group: Grouping.extract(options.groups).catch(options.groups[0]),
      sort: TaskSort.catch(options.sort),
      order: Direction.nullable().catch(null),
      archived: z.stringbool().catch(false),
      show: Subset.nullable().catch(null),
    })
    .parse(Object.fromEntries(params));
  return { ...view, order: order ?? NATURAL_ORDER[view.sort], filter: readFilter(params) };
}

/** `search` with `view` in it. Defaults are left out, and other parameters are kept. */
export function writeView(search: string, view: View, options: ViewOptions): string {
  const params = new URLSearchParams(search);
  const write = <Name extends Exclude<keyof View, "filter">>(name: Name, usual: View[Name]) => {
    if (view[name] === usual) params.delete(name);
    else params.set(name, String(view[name]));
  };
  write("layout", options.layouts[0]);
  write("group", options.groups[0]);
  write("sort", options.sort);
  write("order", NATURAL_ORDER[view.sort]);
  write("archived", false);
  write("show", null);
  writeFilter(params, view.filter);
  return params.toString();
}
