import type { Project, TaskCounts, TaskScope } from "@taskloom/shared";
import type { ReactNode } from "react";
import type { View } from "./view.ts";

/** What a page hands to its board or list. */
export interface LayoutProps {
  projects: readonly Project[];
  scope: TaskScope;
  view: View;
  /** By the view's groups. Nothing waits for them. */
  counts: TaskCounts | undefined;
  /** Shown when there is no task in `scope`. */
  empty: ReactNode;
}
