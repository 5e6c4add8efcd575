import { assertDefined } from "@taskloom/kit";
import type { WorkspaceOverview } from "@taskloom/shared";
import { createContext, use } from "react";

/** Filled by the workspace layout from its `workspaces.current` query, once that has loaded. */
export const WorkspaceContext = createContext<WorkspaceOverview | undefined>(undefined);

/** The open workspace with its projects, labels and people, and who is looking at it. */
export function useWorkspace(): WorkspaceOverview {
  const overview = use(WorkspaceContext);
  assertDefined(overview, "useWorkspace needs a workspace layout above it");
  return overview;
}
