import clsx from "clsx";
import { X } from "lucide-react";
import { useRef } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { useFieldControl } from "@/ui/field.tsx";
import type { EditorProps } from "../field-view.ts";
import { EditorFrame } from "./editor-frame.tsx";

function Answers({ field, name, value, look, onChange, onBlur }: EditorProps<boolean>) {
  const t = useTranslations("fields");
  const group = useRef<HTMLDivElement>(null);

  function clear() {
    onChange(null, true);
    // The button is about to go, and the focus must not go with it.
    group.current?.querySelector("input")?.focus();
  }

  return (
    <div className={clsx("flex h-8 items-center gap-2", look === "row" && "px-2")}>
      <div
        {...useFieldControl()}
        ref={group}
        role="radiogroup"
        aria-label={field.name}
        aria-required={field.required}
        onBlur={onBlur}
        className="flex gap-4"
      >
        {[true, false].map((answer) => (
          <label key={String(answer)} className="flex h-8 items-center gap-1.5">
            <input
              type="radio"
              name={name}
              checked={value === answer}
              onChange={() => onChange(answer, true)}
              className="size-4 accent-accent"
            />
            {t(answer ? "yes" : "no")}
          </label>
        ))}
      </div>
      {typeof value === "boolean" && (
        <Button
          variant="ghost"
          size="sm"
          square
          aria-label={t("clear", { field: field.name })}
          onClick={clear}
        >
          <X className="size-3.5" />
        </Button>
      )}
    </div>
  );
}

/** Yes or no. One box to tick could not tell "no" from "not answered". */
export function AnswerEditor(props: EditorProps<boolean>) {
  return (
    <EditorFrame field={props.field} look={props.look} error={props.error}>
      <Answers {...props} />
    </EditorFrame>
  );
}
