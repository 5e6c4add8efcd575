import type { TaskCounts, TaskScope, Vocabulary } from "@taskloom/shared";
import type { ReactNode } from "react";
import type { ChangeView } from "./use-view.ts";
import type { View } from "./view.ts";

/** What a page hands to its board, list or calendar. */
export interface LayoutProps {
  vocabulary: Vocabulary;
  scope: TaskScope;
  view: View;
  onChange: ChangeView;
  /** By the view's groups. Nothing waits for them. */
  counts: TaskCounts | undefined;
  /** Shown when there is no task in `scope`. */
  empty: ReactNode;
}
