import clsx from "clsx";
import { type ComponentProps, useImperativeHandle, useLayoutEffect, useRef } from "react";
import { useFieldControl } from "./field.tsx";

/** A text box that grows with its text; bound it with `min-h-*` and `max-h-*`. */
export function Textarea({
  bare = false,
  className,
  ref,
  ...props
}: ComponentProps<"textarea"> & { bare?: boolean }) {
  const own = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle<HTMLTextAreaElement | null, HTMLTextAreaElement | null>(
    ref,
    () => own.current,
    [],
  );

  useLayoutEffect(() => {
    const box = own.current;
    if (box === null || CSS.supports("field-sizing", "content")) return;
    box.style.height = "auto";
    box.style.height = `${box.scrollHeight + box.offsetHeight - box.clientHeight}px`;
  }, [props.value]);

  return (
    <textarea
      rows={1}
      {...useFieldControl()}
      {...props}
      ref={own}
      className={clsx(
        "block field-sizing-content resize-none",
        bare ? "w-full outline-none" : "control py-1.5",
        className,
      )}
    />
  );
}
