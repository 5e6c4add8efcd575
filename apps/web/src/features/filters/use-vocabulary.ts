import { TaskScope, type Vocabulary } from "@taskloom/shared";
import { useMemo } from "react";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";

/** What the names in a filter mean on the page of `project`, or across projects, for this reader. */
export function useVocabulary(project: string | undefined): Vocabulary & { timeZone: string } {
  const { projects, labels, people, me } = useWorkspace();
  return useMemo(() => {
    // A browser that cannot tell says "Etc/Unknown", which is no time zone.
    const timeZone = TaskScope.shape.timeZone
      .catch("UTC")
      .parse(Intl.DateTimeFormat().resolvedOptions().timeZone);
    return { projects, labels, people, me, project, timeZone };
  }, [projects, labels, people, me, project]);
}
