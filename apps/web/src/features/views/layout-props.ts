import type { TaskCounts, TaskScope, Vocabulary } from "@taskloom/shared";
import type { ReactNode } from "react";
import type { View } from "./view.ts";

/** What a page hands to its board or list. */
export interface LayoutProps {
  vocabulary: Vocabulary;
  scope: TaskScope;
  view: View;
  /** By the view's groups. Nothing waits for them. */
  counts: TaskCounts | undefined;
  /** Shown when there is no task in `scope`. */
  empty: ReactNode;
}
