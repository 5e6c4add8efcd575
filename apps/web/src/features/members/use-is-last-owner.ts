import { useWorkspace } from "@/features/workspaces/use-workspace.ts";

/** Whether the reader is the only owner, whom the server will not let leave or step down. */
export function useIsLastOwner(): boolean {
  const { me, role, people } = useWorkspace();
  return (
    role === "owner" && !people.some((person) => person.role === "owner" && person.id !== me.id)
  );
}
