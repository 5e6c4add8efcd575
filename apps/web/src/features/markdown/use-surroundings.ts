import { use, useMemo } from "react";
import { WorkspaceContext } from "@/features/workspaces/use-workspace.ts";
import type { Surroundings } from "./surroundings.ts";

/** The people and projects of the open workspace, as a text refers to them. A public page has none. */
export function useSurroundings(tickable = false): Surroundings {
  const overview = use(WorkspaceContext);
  return useMemo(
    () => ({
      nameOf: (person) => overview?.people.find(({ id }) => id === person)?.name,
      addressOf: (key) =>
        overview?.projects.some((project) => key.startsWith(`${project.key}-`))
          ? `/${overview.workspace.slug}/tasks/${key}`
          : undefined,
      tickable,
    }),
    [overview, tickable],
  );
}
