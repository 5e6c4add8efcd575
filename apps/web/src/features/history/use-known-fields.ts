import type { Field, WorkspaceEvent } from "@taskloom/shared";
import { trpc } from "@/api/trpc.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";

/**
 * Finds the fields that an event names by key, with the type and currency that they then had. The
 * trash is asked only about one that is gone.
 */
export function useKnownFields(
  project: string,
  event: WorkspaceEvent,
): (key: string) => Field | undefined {
  const current = useLookups().project(project)?.fields ?? [];
  const find = (key: string) => current.find((field) => field.key === key);

  // The line of a move names no fields.
  const after = event.type === "task.updated" && !event.data.after.key ? event.data.after : {};
  const named = Object.keys({ ...after.fields, ...after.invalidFields });
  const trash = trpc.trash.list.useQuery(undefined, { enabled: !named.every(find) });

  const units = event.type === "task.updated" ? event.data.units : {};

  return (key) => {
    const field =
      find(key) ?? trash.data?.fields.find((each) => each.project === project && each.key === key);
    return field && { ...field, ...units[key] };
  };
}
