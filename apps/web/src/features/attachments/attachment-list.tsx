import { attemptAsync } from "@taskloom/kit";
import { type Attachment, previewOf } from "@taskloom/shared";
import { Paperclip } from "lucide-react";
import { useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { useActions } from "@/features/actions/registry.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useIsStored } from "@/features/sync/use-sync.ts";
import { FilePicker } from "@/ui/file-picker.tsx";
import { InlineFailure } from "@/ui/inline-failure.tsx";
import { toast } from "@/ui/toast.ts";
import { FileRow, ImageTile, UploadRow } from "./attachment-items.tsx";
import { DropArea } from "./drop-area.tsx";
import { Lightbox } from "./lightbox.tsx";
import { useUploadStore } from "./upload-store.ts";
import { useUpload } from "./use-upload.ts";

/** Deletes an attachment, off the screen at once, and offers to bring it back. */
function useDelete(): (attachment: Attachment) => Promise<void> {
  const t = useTranslations();
  const { attachments, client } = trpc.useUtils();

  async function change(call: Promise<unknown>): Promise<boolean> {
    const done = await attemptAsync(() => call);
    if (!done.ok) toast.error(failureOf(done.error).message);
    await attachments.list.invalidate();
    return done.ok;
  }

  return async ({ id: attachment, taskId: task, name }) => {
    attachments.list.setData(
      { task, trashed: true },
      (known) => known && { items: known.items.filter(({ id }) => id !== attachment) },
    );
    if (!(await change(client.attachments.delete.mutate({ attachment })))) return;
    const onClick = () => void change(client.attachments.restore.mutate({ attachment }));
    toast(t("attachments.deleted"), {
      description: name,
      action: { label: t("ui.undo"), onClick },
    });
  };
}

/** The uploads to one task. Progress is frequent, so nothing else is drawn again for it. */
function Uploads({ task, onCancel }: { task: string; onCancel: () => void }) {
  return useUploadStore(({ uploads }) => uploads)
    .filter((upload) => upload.task === task)
    .map((upload) => (
      <UploadRow
        key={upload.key}
        upload={upload}
        onCancel={() => {
          onCancel();
          upload.cancel();
        }}
      />
    ));
}

/** A task's files, live. The whole panel around it takes dropped and pasted ones. */
export function AttachmentList({ task, editable }: { task: ShownTask; editable: boolean }) {
  const t = useTranslations("attachments");
  const isStored = useIsStored(task.id);
  const { data, error, refetch } = trpc.attachments.list.useQuery(
    { task: task.id, trashed: true },
    { enabled: isStored },
  );
  const { attach } = useUpload();
  const remove = useDelete();
  const picker = useRef<HTMLInputElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const [shownId, setShownId] = useState<string>();
  const canChange = editable && isStored;
  const onFiles = (files: File[]) => attach(task.id, files);
  // The button that was pressed is about to go.
  const keepFocus = () => addButton.current?.focus({ preventScroll: true });

  useActions([
    canChange && {
      id: "attach",
      group: "task",
      label: t("add"),
      icon: <Paperclip />,
      when: (tasks) => tasks.length === 1 && tasks[0]?.id === task.id,
      run: () => picker.current?.click(),
    },
  ]);

  const items = data?.items ?? [];
  if (items.length === 0 && !canChange && !error) return null;
  const images = items.filter(({ type }) => previewOf(type) === "image");
  const others = items.filter((each) => !images.includes(each));
  const viewable = [...images, ...others.filter(({ type }) => previewOf(type))];
  const shown = viewable.find(({ id }) => id === shownId);
  const propsOf = (attachment: Attachment) => ({
    attachment,
    onOpen: () => setShownId(attachment.id),
    onDelete: canChange
      ? () => {
          keepFocus();
          void remove(attachment);
        }
      : undefined,
  });

  return (
    // With no heading of its own, the button would look like a part of the section above.
    <section aria-label={t("title")} className="not-has-[h2]:[section:has(h2)+&]:mt-3">
      {items.length > 0 && (
        <h2 className="mb-1 font-semibold [section+section_&]:mt-3">{t("title")}</h2>
      )}
      <ul className="mt-2 mb-1.5 grid grid-cols-[repeat(auto-fill,minmax(8rem,1fr))] gap-2 empty:hidden">
        {images.map((each) => (
          <ImageTile key={each.id} {...propsOf(each)} />
        ))}
      </ul>
      <ul className="empty:hidden">
        {others.map((each) => (
          <FileRow key={each.id} {...propsOf(each)} />
        ))}
        <Uploads task={task.id} onCancel={keepFocus} />
      </ul>
      {error && <InlineFailure message={t("notLoaded")} onRetry={refetch} />}
      {canChange && (
        <>
          <button
            ref={addButton}
            type="button"
            onClick={() => picker.current?.click()}
            className="-mx-2 flex h-8 w-[calc(100%+1rem)] items-center gap-2 rounded-md px-2 text-muted -outline-offset-2 hover:bg-hover"
          >
            <Paperclip />
            {t("add")}
          </button>
          <FilePicker ref={picker} onFiles={onFiles} />
          <DropArea onFiles={onFiles} />
        </>
      )}
      {shown && <Lightbox all={viewable} shown={shown} onShow={(next) => setShownId(next?.id)} />}
    </section>
  );
}
