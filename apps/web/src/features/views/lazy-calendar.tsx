import { lazyModule } from "@/ui/lazy-module.ts";
import type { LayoutProps } from "./layout-props.ts";
import { ListPlaceholder } from "./list/placeholders.tsx";

const useCalendar = lazyModule(() => import("@/features/calendar/calendar.tsx"));

/** The calendar, whose code stays out of the first load. */
export function LazyCalendar(props: LayoutProps) {
  const loaded = useCalendar(true);
  return loaded ? <loaded.Calendar {...props} /> : <ListPlaceholder grouped={false} />;
}
