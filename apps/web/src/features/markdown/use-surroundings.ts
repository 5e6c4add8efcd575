import { use, useMemo } from "react";
import { WorkspaceContext } from "@/features/workspaces/use-workspace.ts";
import type { Surroundings } from "./surroundings.ts";

/** The people and projects of the open workspace, as a text refers to them. A public page has none. */
export function useSurroundings(tickable = false): Surroundings {
  const overview = use(WorkspaceContext);
  return useMemo(
    () => ({
      nameOf(person) {
        const find = (wanted: string | null) => overview?.people.find(({ id }) => id === wanted);
        const named = find(person);
        return (find(named?.matchedTo ?? null) ?? named)?.name;
      },
      addressOf: (key) =>
        overview?.projects.some((project) => key.startsWith(`${project.key}-`))
          ? `/${overview.workspace.slug}/tasks/${key}`
          : undefined,
      tickable,
    }),
    [overview, tickable],
  );
}
