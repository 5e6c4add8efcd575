import type { TaskId, TaskKey } from "@taskloom/shared";
import { usePathname, useSearchParams } from "next/navigation";
import { useMemo } from "react";

/** Enough of a task to link to it. */
type TaskLink = { id: TaskId; key: TaskKey | null } | { id?: undefined; key: TaskKey };

interface TaskPanel {
  /** The key or id in the address. */
  current: string | null;
  open: (task: TaskLink) => void;
  close: () => void;
  hrefOf: (task: TaskLink) => string;
}

function addressWith(pathname: string, search: string, task: TaskLink | null): string {
  const params = new URLSearchParams(search);
  if (task) params.set("task", task.id === undefined ? task.key : (task.key ?? task.id));
  else params.delete("task");
  const query = params.toString();
  return query === "" ? pathname : `${pathname}?${query}`;
}

// Next follows the History API by itself; its own router would ask the server first.
function show(task: TaskLink | null): void {
  const address = addressWith(location.pathname, location.search, task);
  if (address !== location.pathname + location.search) history.pushState(null, "", address);
}

const open = (task: TaskLink) => show(task);
const close = () => show(null);

/** The task panel, which is `?task=KEY` on whatever page is open. */
export function useTaskPanel(): TaskPanel {
  const pathname = usePathname();
  const params = useSearchParams();
  return useMemo(() => {
    const current = params.get("task");
    return {
      current: current === "" ? null : current,
      open,
      close,
      hrefOf: (task) => addressWith(pathname, params.toString(), task),
    };
  }, [pathname, params]);
}

/** Opens a task without following the address, so the caller does not render when it changes. */
export function useOpenTask(): TaskPanel["open"] {
  return open;
}
