import clsx from "clsx";
import { useImperativeHandle, useLayoutEffect, useRef } from "react";
import { Textarea } from "@/ui/textarea.tsx";
import type { BoxProps, Point } from "./control.ts";

interface SourceBoxProps extends BoxProps {
  readOnly: boolean;
  /** Too long to be measured and spell-checked at each key. */
  isLong: boolean;
  onComposing: (composing: boolean) => void;
}

function focusEnd(box: HTMLTextAreaElement): void {
  box.setSelectionRange(box.value.length, box.value.length);
  box.focus();
}

/** Markdown as plain text. It also takes what is typed while the rich editor loads. */
export function SourceBox({
  ref,
  caretRef,
  onChange,
  onComposing,
  isLong,
  className,
  ...props
}: SourceBoxProps) {
  const box = useRef<HTMLTextAreaElement>(null);
  /** Where the caret was asked for, until a key or a click puts it somewhere in the source. */
  const asked = useRef<{ point: Point | undefined }>(undefined);

  function change(text: string) {
    asked.current = undefined;
    // A text area turns every line end into `\n`.
    const hadCrlf = props.value.includes("\r\n") && !/(?<!\r)\n/.test(props.value);
    onChange(hadCrlf ? text.replaceAll("\n", "\r\n") : text);
  }

  useImperativeHandle(ref, () => ({
    focus(point) {
      asked.current = { point };
      if (box.current) focusEnd(box.current);
    },
    hold: () => undefined,
    fill(_upload, markdown) {
      if (!box.current || markdown === undefined) return;
      const at = box.current.selectionEnd;
      box.current.setRangeText(markdown, at, at, "end");
      change(box.current.value);
    },
  }));

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    if (caretRef.current) focusEnd(element);
    caretRef.current = undefined;
    return () => {
      if (document.activeElement !== element) return;
      const { selectionStart: from, selectionEnd: to, value } = element;
      caretRef.current = from === value.length && asked.current ? asked.current : { from, to };
    };
  }, [caretRef]);

  return (
    <Textarea
      bare
      {...props}
      ref={box}
      onChange={(event) => change(event.target.value)}
      onCompositionStart={() => onComposing(true)}
      onCompositionEnd={() => onComposing(false)}
      spellCheck={!isLong}
      className={clsx(
        "max-h-[60dvh] pointer-coarse:text-[1rem]",
        isLong && "field-sizing-fixed! h-[60dvh]",
        className,
      )}
    />
  );
}
