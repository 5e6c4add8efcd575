import { type Attachment, newId } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { toast } from "@/ui/toast.ts";
import { runUpload } from "./run-upload.ts";

interface Uploader {
  /** For an editor, which shows a failure itself: it rejects with one. */
  upload: (task: string, file: File) => Promise<Attachment>;
  /** Attaches each file. One that fails becomes a toast. */
  attach: (task: string, files: readonly File[]) => void;
}

/** Puts files on the task with a given id. */
export function useUpload(): Uploader {
  const t = useTranslations();
  const { slug: workspace } = useWorkspace().workspace;
  const { list } = trpc.useUtils().attachments;

  async function send(task: string, file: File, key: string) {
    const ended = await runUpload({ key, workspace, task, file });
    if (ended.result.ok) {
      const made = ended.result.value;
      // The event will say the same, but the tile should take the place of the progress bar at once.
      list.setData({ task, trashed: true }, (known) =>
        known && !known.items.some(({ id }) => id === made.id)
          ? { items: [...known.items, made] }
          : known,
      );
    }
    return ended;
  }

  async function attachOne(task: string, file: File, key: string) {
    const { result, signal } = await send(task, file, key);
    if (result.ok || signal.aborted) return;
    const again = { label: t("ui.retry"), onClick: () => void attachOne(task, file, key) };
    toast.error(t("attachments.failed", { name: file.name }), {
      description: result.error.message,
      ...(result.error.code === "unavailable" && { action: again }),
    });
  }

  return {
    async upload(task, file) {
      const { result } = await send(task, file, newId());
      if (result.ok) return result.value;
      throw Object.assign(new Error(result.error.message), { failure: result.error });
    },
    attach(task, files) {
      for (const file of files) void attachOne(task, file, newId());
    },
  };
}
