import { Paperclip } from "lucide-react";
import { useState } from "react";
import { createPortal } from "react-dom";
import { useTranslations } from "use-intl";
import { useFileDrop } from "./use-file-drop.ts";

/** Makes the dialog or panel around it take dropped and pasted files. */
export function DropArea({ onFiles }: { onFiles: (files: File[]) => void }) {
  const t = useTranslations("attachments");
  const [marker, setMarker] = useState<HTMLElement | null>(null);
  const area = marker?.closest<HTMLElement>("[role=dialog]") ?? null;
  const isOver = useFileDrop(area, onFiles);

  const veil = (
    <div className="pointer-events-none absolute inset-2 z-20 flex items-center justify-center gap-2 rounded-lg border-2 border-dashed border-accent-fg bg-surface/90 text-base font-medium text-accent-fg">
      <Paperclip />
      {t("drop")}
    </div>
  );
  return (
    <span hidden ref={setMarker}>
      {area && isOver && createPortal(veil, area)}
    </span>
  );
}
