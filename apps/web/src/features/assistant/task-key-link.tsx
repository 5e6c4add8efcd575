import { TaskKey } from "@taskloom/shared";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";

/** A key that opens its task beside the conversation. Anything else stays text. */
export function TaskKeyLink({ name }: { name: string }) {
  const panel = useTaskPanel();
  const key = TaskKey.safeParse(name.toUpperCase()).data;
  if (key === undefined) return name;
  return (
    <a
      href={panel.hrefOf({ key })}
      className="rounded-sm font-medium whitespace-nowrap text-accent-fg underline decoration-line-strong underline-offset-2 hover:decoration-current"
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        panel.open({ key });
      }}
    >
      {key}
    </a>
  );
}
