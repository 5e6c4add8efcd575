import { type Attachment, previewOf } from "@taskloom/shared";
import { ChevronLeft, ChevronRight, Download, FileWarning, X } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { useTranslations } from "use-intl";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Dialog } from "@/ui/dialog.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { Tooltip } from "@/ui/tooltip.tsx";
import { useFileSize } from "./use-file-size.ts";

function Media({ attachment: { name, type, url } }: { attachment: Attachment }) {
  const t = useTranslations("attachments");
  const [isBroken, setIsBroken] = useState(false);
  const source = { src: url, onError: () => setIsBroken(true), className: "max-h-full max-w-full" };
  if (isBroken)
    return (
      <EmptyState icon={<FileWarning />} title={t("noPreview")} description={t("noPreviewHint")} />
    );
  if (previewOf(type) === "image") return <img alt={name} {...source} />;
  const Player = previewOf(type) === "video" ? "video" : "audio";
  return <Player controls preload="metadata" aria-label={name} {...source} />;
}

interface LightboxProps {
  /** Those that the arrows go through. */
  all: readonly Attachment[];
  shown: Attachment;
  onShow: (attachment: Attachment | undefined) => void;
}

/** One image, video or recording, as large as the window allows. */
export function Lightbox({ all, shown, onShow }: LightboxProps) {
  const t = useTranslations();
  const fileSize = useFileSize();
  const uploader = useLookups().person(shown.uploader)?.name ?? shown.uploader;
  const index = all.indexOf(shown);
  const step = (by: number) => onShow(all.at((index + by) % all.length));

  function onKeyDown({ key, target }: KeyboardEvent) {
    // In a player the arrows seek.
    if (target instanceof HTMLMediaElement) return;
    if (key === "ArrowLeft") step(-1);
    if (key === "ArrowRight") step(1);
  }

  return (
    <Dialog open bare size="full" title={shown.name} onOpenChange={() => onShow(undefined)}>
      {/* The dialog keeps arrow keys from the page, so they are taken on their way down. */}
      <div
        data-autofocus
        tabIndex={-1}
        onKeyDownCapture={onKeyDown}
        className="flex h-full flex-col outline-none"
      >
        <div className="flex items-center gap-1 border-b py-2 pr-2 pl-4">
          <div className="min-w-0 flex-1">
            <p className="truncate font-medium">{shown.name}</p>
            <p className="truncate text-xs text-muted">
              {fileSize(shown.size)} · {uploader} · <RelativeTime at={shown.createdAt} />
            </p>
          </div>
          {all.length > 1 && (
            <>
              <IconButton
                label={t("attachments.previous")}
                shortcut="ArrowLeft"
                onClick={() => step(-1)}
              >
                <ChevronLeft />
              </IconButton>
              <span aria-live="polite" className="text-xs text-muted tabular-nums">
                {index + 1} / {all.length}
              </span>
              <IconButton
                label={t("attachments.next")}
                shortcut="ArrowRight"
                onClick={() => step(1)}
              >
                <ChevronRight />
              </IconButton>
            </>
          )}
          <Tooltip label={t("attachments.download")}>
            <a
              href={shown.url}
              download
              aria-label={t("attachments.download")}
              className="flex size-7 shrink-0 items-center justify-center rounded-md text-muted hover:bg-hover hover:text-fg"
            >
              <Download />
            </a>
          </Tooltip>
          <IconButton label={t("ui.close")} onClick={() => onShow(undefined)}>
            <X />
          </IconButton>
        </div>
        <div className="flex min-h-0 flex-1 items-center justify-center rounded-b-xl bg-canvas p-2 sm:p-4">
          <Media key={shown.id} attachment={shown} />
        </div>
      </div>
    </Dialog>
  );
}
