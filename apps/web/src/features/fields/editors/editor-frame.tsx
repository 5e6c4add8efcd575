import type { FieldValue } from "@taskloom/shared";
import clsx from "clsx";
import type { ReactNode } from "react";
import { Field } from "@/ui/field.tsx";
import type { EditorProps } from "../field-view.ts";

type FrameProps = Pick<EditorProps<FieldValue>, "field" | "look" | "error">;

/** The classes of an editor's box. */
export const BOX: Record<FrameProps["look"], string> = {
  form: "control",
  row: "min-h-8 w-full rounded-md border border-transparent px-1.75 text-left -outline-offset-2 hover:bg-hover aria-expanded:bg-hover aria-invalid:border-danger-fg aria-invalid:outline-danger-fg pointer-coarse:text-[1rem]",
};

// The star is for the eye alone: each control tells a screen reader in its own way.
const STARRED =
  "[&>label]:after:ml-0.5 [&>label]:after:text-danger-fg [&>label]:after:content-['*'_/_'']";

/** An editor's label, and its help text or error. */
export function EditorFrame({
  field,
  look,
  error,
  children,
}: FrameProps & { children: ReactNode }) {
  return (
    <Field
      label={field.name}
      hideLabel={look === "row"}
      hint={field.help || undefined}
      error={error}
      className={clsx(
        "relative wrap-anywhere",
        field.required && STARRED,
        look === "row" && "[&>p]:px-2 [&>p]:pb-1",
      )}
    >
      {children}
    </Field>
  );
}
