import { useMemo } from "react";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import type { Surroundings } from "./surroundings.ts";

/** The people and projects of the open workspace, as a text refers to them. */
export function useSurroundings(tickable = false): Surroundings {
  const { people, projects, workspace } = useWorkspace();
  return useMemo(
    () => ({
      nameOf: (person) => people.find(({ id }) => id === person)?.name,
      addressOf: (key) =>
        projects.some((project) => key.startsWith(`${project.key}-`))
          ? `/${workspace.slug}/tasks/${key}`
          : undefined,
      tickable,
    }),
    [people, projects, workspace.slug, tickable],
  );
}
