import { lazyModule } from "@/ui/lazy-module.ts";
import type { LayoutProps } from "./layout-props.ts";
import { ListPlaceholder } from "./list/placeholders.tsx";

const useList = lazyModule(() => import("./list/task-list.tsx"));

/** The list, whose code stays out of the first load of a page that opens as a board. */
export function LazyList(props: LayoutProps) {
  const loaded = useList(true);
  if (loaded) return <loaded.TaskList {...props} />;
  return <ListPlaceholder grouped={props.view.group !== "none"} />;
}
