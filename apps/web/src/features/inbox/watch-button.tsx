import { Bell, BellRing } from "lucide-react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { useActions } from "@/features/actions/registry.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { IconButton } from "@/ui/icon-button.tsx";
import { toast } from "@/ui/toast.ts";

const KEY = "w";

/** Starts or stops watching the open task. */
export function WatchButton({ task }: { task: ShownTask }) {
  const t = useTranslations("inbox");
  const utils = trpc.useUtils();
  const one = { task: task.id };
  // A task has no key until the server has it.
  const isAvailable = task.key !== null && task.trashedAt === null;
  const { data } = trpc.inbox.watchers.useQuery(one, { enabled: isAvailable });
  const watching = data?.watching ?? false;

  async function toggle() {
    await utils.inbox.watchers.cancel(one);
    utils.inbox.watchers.setData(one, { items: data?.items ?? [], watching: !watching });
    try {
      await utils.client.inbox[watching ? "unwatch" : "watch"].mutate(one);
    } catch (error) {
      utils.inbox.watchers.setData(one, data);
      toast.error(failureOf(error).message);
    }
  }

  const label = t(watching ? "unwatch" : "watch");
  const icon = watching ? <BellRing className="text-accent-fg" /> : <Bell />;
  useActions([
    isAvailable && {
      id: "watch",
      group: "task",
      label,
      icon,
      keys: KEY,
      when: (tasks) => tasks.every(({ id }) => id === task.id),
      run: () => void toggle(),
    },
  ]);

  return (
    isAvailable && (
      <IconButton label={label} shortcut={KEY} onClick={() => void toggle()}>
        {icon}
      </IconButton>
    )
  );
}
