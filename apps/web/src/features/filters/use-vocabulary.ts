import { localTimeZone, type Vocabulary } from "@taskloom/shared";
import { useMemo } from "react";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";

/** What the names in a filter mean on the page of `project`, or across projects, for this reader. */
export function useVocabulary(project: string | undefined): Vocabulary & { timeZone: string } {
  const { projects, cycles, labels, people, me } = useWorkspace();
  return useMemo(
    () => ({
      projects,
      cycles,
      labels,
      people: people.filter(({ matchedTo }) => matchedTo === null),
      me,
      project,
      timeZone: localTimeZone(),
    }),
    [projects, cycles, labels, people, me, project],
  );
}
