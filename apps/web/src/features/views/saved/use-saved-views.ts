import type { SavedView } from "@taskloom/shared";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";

/** The team's views and the reader's own, but for those whose project is in the trash. */
export function useSavedViews(): SavedView[] {
  const { views, projects } = useWorkspace();
  return views.filter(
    ({ project }) => project === null || projects.some(({ key }) => key === project),
  );
}
