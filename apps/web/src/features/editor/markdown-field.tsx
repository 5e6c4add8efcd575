import clsx from "clsx";
import { FileCode2 } from "lucide-react";
import {
  type ReactNode,
  type Ref,
  type SyntheticEvent,
  useImperativeHandle,
  useRef,
  useState,
} from "react";
import { useTranslations } from "use-intl";
import { usePreferences } from "@/features/preferences/preferences-store.ts";
import { IconButton } from "@/ui/icon-button.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import type { BoxProps, Caret, Control, Point } from "./control.ts";
import { SourceBox } from "./source-box.tsx";
import { type Upload, useUploads } from "./use-uploads.ts";

/** A longer text is edited as source, where a key costs the same however much there is. */
const RICH_LIMIT = 50_000;

const useRichEditor = lazyModule(() => import("./rich/rich-box.tsx"), { early: false });

/** What the owner of a `MarkdownField` can ask of it. */
export interface MarkdownFieldHandle {
  focus: Control["focus"];
  isUploading: boolean;
}

interface MarkdownFieldProps extends Pick<BoxProps, "name" | "value" | "onChange" | "placeholder"> {
  ref?: Ref<MarkdownFieldHandle>;
  /** The same as that of the `Field` around it, whose label cannot name an editable element. */
  label: string;
  readOnly?: boolean;
  /** Takes files that are pasted, dropped or chosen. Without it, they are ignored. */
  onUpload?: Upload | undefined;
  /** Buttons for the end of the toolbar's row. */
  actions?: ReactNode;
  /** For the text box. */
  className?: string;
}

/**
 * Edits Markdown. It is a plain text box until it is first used, and then fetches the rich editor,
 * which takes over the text and the caret. `onChange` is called only when the text is another.
 */
export function MarkdownField({
  ref,
  label,
  readOnly = false,
  onUpload,
  actions,
  className,
  ...text
}: MarkdownFieldProps) {
  const t = useTranslations("editor");
  const prefersSource = usePreferences((state) => state.markdownSource);
  const root = useRef<HTMLDivElement>(null);
  const control = useRef<Control>(null);
  const caretRef = useRef<Caret>(undefined);
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  const [opened, setOpened] = useState(text.value !== "");
  const [composing, setComposing] = useState(false);
  const [tooLong, setTooLong] = useState(false);
  // It stays so until the box is empty, or the editors would take turns around the limit.
  if (tooLong ? text.value === "" : text.value.length > RICH_LIMIT) setTooLong(!tooLong);

  const rich = useRichEditor(opened && !prefersSource && !tooLong && !readOnly && !composing);
  const uploads = useUploads(readOnly ? undefined : onUpload, control, root);
  useImperativeHandle(ref, () => ({
    focus: (point) => control.current?.focus(point),
    isUploading: uploads.pending > 0,
  }));

  function takeFiles(event: SyntheticEvent, { files, types }: DataTransfer, point?: Point) {
    // An office program offers a picture of the text that was copied, beside the text itself.
    const isText = types.includes("text/html") && types.includes("text/plain");
    if (!uploads.add || files.length === 0 || isText) return;
    event.preventDefault();
    event.stopPropagation();
    uploads.add(files, point);
  }

  const box = { ...text, ref: control, caretRef, className };
  const status = uploads.pending > 0 ? t("uploading") : tooLong ? t("tooLong") : t("hint");
  return (
    <div
      ref={root}
      onFocus={() => setOpened(true)}
      onPasteCapture={(event) => takeFiles(event, event.clipboardData)}
      onDropCapture={(event) =>
        takeFiles(event, event.dataTransfer, { left: event.clientX, top: event.clientY })
      }
    >
      {rich ? (
        <rich.RichBox {...box} label={label} toolbar={toolbar} onFiles={uploads.add} />
      ) : (
        <SourceBox {...box} readOnly={readOnly} isLong={tooLong} onComposing={setComposing} />
      )}
      <div
        // The caret stays in the text, also in a browser whose buttons never take the focus.
        onMouseDown={(event) => {
          if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
        }}
        className="sticky bottom-0 -mb-1 flex min-h-9 items-end gap-1 bg-(--field-surface,var(--color-raised)) py-1"
      >
        <div ref={setToolbar} className="-ml-1.5 min-w-0 flex-1 empty:hidden" />
        {!rich && <p className="min-w-0 flex-1 self-center text-xs text-muted">{status}</p>}
        {opened && !readOnly && !tooLong && (
          <IconButton
            label={t("source")}
            aria-pressed={prefersSource}
            onClick={() => usePreferences.getState().setMarkdownSource(!prefersSource)}
            className={clsx(prefersSource && "bg-selected text-fg")}
          >
            <FileCode2 />
          </IconButton>
        )}
        {actions}
      </div>
    </div>
  );
}
