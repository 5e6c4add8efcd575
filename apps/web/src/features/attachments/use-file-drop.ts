import { useEffect, useEffectEvent, useState } from "react";
import { isTextBox } from "@/ui/shortcut.ts";

const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files") === true;

/**
 * Takes the files that are dropped on `area` or pasted in it, unless an editor there has taken them,
 * and says whether some are being dragged over it.
 */
export function useFileDrop(area: HTMLElement | null, onFiles: (files: File[]) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    if (event.defaultPrevented || !data || data.files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    onFiles([...data.files]);
  });

  useEffect(() => {
    if (!area) return;
    const stop = new AbortController();
    const early = { capture: true, signal: stop.signal };

    function onDragOver(event: DragEvent) {
      if (!hasFiles(event)) return;
      event.preventDefault();
      // Over a text the caret shows where the file will go.
      setIsOver(!isTextBox(event.target));
    }
    function onDragLeave({ relatedTarget }: DragEvent) {
      if (!(relatedTarget instanceof Node && area?.contains(relatedTarget))) setIsOver(false);
    }
    function onPaste(event: ClipboardEvent) {
      // An office program offers a picture of the text that was copied, beside the text itself.
      const isText = ["text/html", "text/plain"].every((type) =>
        event.clipboardData?.types.includes(type),
      );
      if (!isText) take(event, event.clipboardData);
    }
    // With no caret anywhere, a paste goes to the page and not to what has the focus.
    function onPagePaste(event: ClipboardEvent) {
      if (area?.contains(document.activeElement)) onPaste(event);
    }

    area.addEventListener("dragover", onDragOver, early);
    area.addEventListener("dragleave", onDragLeave, early);
    area.addEventListener("drop", (event) => take(event, event.dataTransfer), early);
    area.addEventListener("paste", onPaste, early);
    document.addEventListener("paste", onPagePaste, { signal: stop.signal });
    window.addEventListener("drop", () => setIsOver(false), early);
    return () => stop.abort();
  }, [area]);

  return isOver;
}
