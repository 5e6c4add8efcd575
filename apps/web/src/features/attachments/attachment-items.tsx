import { type Attachment, previewOf } from "@taskloom/shared";
import clsx from "clsx";
import { File, FileAudio, FileVideo, ImageOff, Trash2, X } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { IconButton } from "@/ui/icon-button.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import type { RunningUpload } from "./upload-store.ts";
import { useFileSize } from "./use-file-size.ts";

interface ItemProps {
  attachment: Attachment;
  onOpen: () => void;
  /** Not there for a reader who may not. */
  onDelete: (() => void) | undefined;
}

const ROW = "group -mx-2 flex h-8 items-center gap-2 rounded-md px-2";

function DeleteButton({
  attachment,
  onDelete,
  onImage = false,
}: Omit<ItemProps, "onOpen"> & { onImage?: boolean }) {
  const t = useTranslations("attachments");
  if (!onDelete) return null;
  return (
    <IconButton
      label={t("delete", { name: attachment.name })}
      variant={onImage ? "secondary" : "ghost"}
      onClick={onDelete}
      className={clsx(
        "opacity-0 group-hover:opacity-100 focus-visible:opacity-100 pointer-coarse:opacity-100",
        onImage ? "absolute top-1 right-1" : "-mr-1.5",
      )}
    >
      <Trash2 className="size-3.5" />
    </IconButton>
  );
}

/** An image as a thumbnail, which opens its preview. */
export function ImageTile({ attachment, onOpen, onDelete }: ItemProps) {
  const [isBroken, setIsBroken] = useState(false);
  return (
    <li className="group relative min-w-0">
      <button
        type="button"
        title={attachment.name}
        onClick={onOpen}
        className="block w-full overflow-hidden rounded-lg border bg-subtle text-left hover:border-line-strong"
      >
        <span className="flex aspect-[3/2] items-center justify-center overflow-hidden text-faint">
          {isBroken ? (
            <ImageOff />
          ) : (
            <img
              src={attachment.url}
              alt=""
              loading="lazy"
              decoding="async"
              draggable={false}
              onError={() => setIsBroken(true)}
              className="size-full object-cover"
            />
          )}
        </span>
        <span className="block truncate border-t px-2 py-1 text-xs text-muted">
          {attachment.name}
        </span>
      </button>
      <DeleteButton attachment={attachment} onDelete={onDelete} onImage />
    </li>
  );
}

/** Any other file as a line, which plays it or downloads it. */
export function FileRow({ attachment, onOpen, onDelete }: ItemProps) {
  const fileSize = useFileSize();
  const { name, type, size, url, createdAt } = attachment;
  const preview = previewOf(type);
  const Icon = preview === "video" ? FileVideo : preview === "audio" ? FileAudio : File;
  const look = {
    title: name,
    className: "flex h-full min-w-0 flex-1 items-center gap-2 rounded-sm text-left",
  };
  const content = (
    <>
      <Icon className="text-muted" />
      <span className="truncate">{name}</span>
      <span className="shrink-0 text-xs text-muted">{fileSize(size)}</span>
    </>
  );
  return (
    <li className={clsx(ROW, "hover:bg-hover")}>
      {preview ? (
        <button type="button" onClick={onOpen} {...look}>
          {content}
        </button>
      ) : (
        <a href={url} download {...look}>
          {content}
        </a>
      )}
      <RelativeTime at={createdAt} className="shrink-0 text-xs text-muted max-sm:hidden" />
      <DeleteButton attachment={attachment} onDelete={onDelete} />
    </li>
  );
}

/** A file that is on its way. */
export function UploadRow({
  upload: { file, share },
  onCancel,
}: {
  upload: RunningUpload;
  onCancel: () => void;
}) {
  const t = useTranslations("attachments");
  const percent = Math.floor(share * 100);
  return (
    <li className={ROW}>
      <File className="text-faint" />
      <span className="min-w-0 flex-1 truncate text-muted">{file.name}</span>
      <span
        role="progressbar"
        aria-label={t("uploading", { name: file.name })}
        aria-valuenow={percent}
        className="h-1 w-24 shrink-0 overflow-hidden rounded-full bg-selected"
      >
        <span
          className="block h-full bg-accent transition-[width]"
          style={{ width: `${percent}%` }}
        />
      </span>
      <IconButton label={t("cancel", { name: file.name })} onClick={onCancel} className="-mr-1.5">
        <X className="size-3.5" />
      </IconButton>
    </li>
  );
}
