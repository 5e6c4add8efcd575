import { currencyDigits, currencyOf, type FieldValue } from "@taskloom/shared";
import clsx from "clsx";
import { type ComponentProps, type ReactNode, useId, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { useFieldControl } from "@/ui/field.tsx";
import type { EditorProps } from "../field-view.ts";
import { BOX, EditorFrame } from "./editor-frame.tsx";
import type { Reading } from "./readings.ts";

/** How values of one type are typed. */
interface Notation<Value> {
  /** The text that a value is edited as; undefined for what is no value of this type. */
  write: (value: unknown) => string | undefined;
  read: (text: string) => Reading<Value>;
  /** Says a reading in a way that cannot be taken for another. */
  spell?: (value: Value) => string;
}

interface TypedEditorProps<Value extends FieldValue> extends EditorProps<Value>, Notation<Value> {
  inputMode?: ComponentProps<"input">["inputMode"];
  /** Stands at the end of the box. */
  suffix?: ReactNode;
}

function TextBox(props: ComponentProps<"input">) {
  return <input {...useFieldControl()} {...props} />;
}

/** A text box for a value. It shows what was typed, and reports what that was read as. */
export function TypedEditor<Value extends FieldValue>(props: TypedEditorProps<Value>) {
  const { field, value, look, write, read, spell = String, suffix } = props;
  const t = useTranslations("fields");
  const questionId = useId();
  const input = useRef<HTMLInputElement>(null);
  // Without this, "1." would turn back into "1" before the next digit could follow.
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();

  const unread = typeof value === "string" && write(value) === undefined ? value : undefined;
  const text = typed && typed.value === value ? typed.text : (write(value) ?? unread ?? "");
  const reading = unread === undefined ? undefined : read(unread);
  // Text that was typed for another type, or in another region, is confirmed before it counts.
  const lone = reading?.kind === "value" ? [reading.value] : undefined;
  const choices = reading?.kind === "ambiguous" ? reading.choices : lone;

  function type(next: string) {
    const found = read(next);
    const blank = next.trim() === "";
    const entered = found.kind === "value" ? found.value : blank ? null : next;
    setTyped({ text: next, value: entered });
    props.onChange(entered, false);
  }

  function choose(choice: Value) {
    props.onChange(choice, true);
    input.current?.focus();
  }

  /** The schema sees only text in these cases, and would say that it is no number or no date. */
  function explain(error: string): string {
    if (choices) return t("reading.unanswered");
    if (reading?.kind !== "inexact") return error;
    const currency = currencyOf(field);
    return t(`reading.${reading.reason}`, { currency, digits: currencyDigits(currency) });
  }

  return (
    <EditorFrame field={field} look={look} error={props.error && explain(props.error)}>
      <div className={clsx("relative", look === "row" && field.type === "money" && "max-w-40")}>
        <TextBox
          ref={input}
          name={props.name}
          value={text}
          inputMode={props.inputMode}
          autoComplete="off"
          aria-required={field.required}
          placeholder={look === "row" ? t("empty") : undefined}
          onChange={(event) => type(event.target.value)}
          onBlur={(event) => {
            setTyped(undefined);
            props.onBlur?.(event);
          }}
          className={clsx(BOX[look], "text-ellipsis", suffix !== undefined && "pr-11!")}
        />
        {suffix !== undefined && (
          <div className="absolute inset-y-0 right-0.5 flex items-center text-xs text-muted">
            {suffix}
          </div>
        )}
      </div>
      {choices && (
        <div
          role="group"
          aria-labelledby={questionId}
          className="flex flex-wrap items-center gap-1.5 text-xs"
        >
          <span
            id={questionId}
            role="status"
            className={clsx("text-muted", look === "row" && "pl-2")}
          >
            {t("reading.question")}
          </span>
          {choices.map((choice) => (
            <Button
              key={String(choice)}
              size="sm"
              // The box keeps the focus, so that leaving it cannot raise an error under the press.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => choose(choice)}
            >
              {spell(choice)}
            </Button>
          ))}
        </div>
      )}
    </EditorFrame>
  );
}
