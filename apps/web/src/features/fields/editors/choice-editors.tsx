import { type FieldOption, type FieldValue, type Person, personRef } from "@taskloom/shared";
import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";
import { useTranslations } from "use-intl";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Badge } from "@/ui/badge.tsx";
import { ColorDot } from "@/ui/color-dot.tsx";
import { useFieldControl } from "@/ui/field.tsx";
import { Picker } from "@/ui/picker.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import type { EditorProps } from "../field-view.ts";
import { optionOf } from "../values.ts";
import { BOX, EditorFrame } from "./editor-frame.tsx";

type Framed = Omit<EditorProps<FieldValue>, "onChange">;

/** The label names this button, so its value is read out as its description. */
function ChoiceButton({
  editor,
  children,
  ...button
}: ComponentProps<"button"> & { editor: Framed }) {
  const t = useTranslations("fields");
  const control = useFieldControl();
  const id = useId();
  const { field, look } = editor;
  return (
    <button
      {...control}
      {...button}
      type="button"
      name={editor.name}
      aria-describedby={clsx(id, field.required && `${id}-required`, control["aria-describedby"])}
      onBlur={editor.onBlur}
      className={clsx(BOX[look], "flex items-center gap-2 py-1")}
    >
      <span id={id} className="flex min-w-0 flex-1 items-center gap-2">
        {children ?? <span className="text-muted">{t(look === "row" ? "empty" : "choose")}</span>}
      </span>
      {field.required && (
        <span id={`${id}-required`} hidden>
          {t("required")}
        </span>
      )}
      {look === "form" && <ChevronDown className="size-3.5 text-faint" />}
    </button>
  );
}

interface ChoiceProps {
  editor: Framed;
  /** What is chosen, as the button shows it. */
  chosen: ReactNode;
  picker: (popup: AnchoredProps) => ReactNode;
}

function Choice({ editor, chosen, picker }: ChoiceProps) {
  if (editor.popup) return picker(editor.popup);
  return (
    <EditorFrame field={editor.field} look={editor.look} error={editor.error}>
      {picker({ trigger: <ChoiceButton editor={editor}>{chosen}</ChoiceButton> })}
    </EditorFrame>
  );
}

/** One of the field's options. */
export function SelectEditor(props: EditorProps<string>) {
  const t = useTranslations("fields");
  const { field, value, onChange } = props;
  const option = typeof value === "string" ? optionOf(field, value) : undefined;
  return (
    <Choice
      editor={props}
      chosen={
        option && (
          <>
            <ColorDot color={option.color} />
            <span className="truncate">{option.label}</span>
          </>
        )
      }
      picker={(popup) => (
        <Picker<FieldOption | null>
          {...popup}
          label={field.name}
          items={option ? [null, ...field.options] : field.options}
          getKey={(each) => each?.value ?? ""}
          getLabel={(each) => each?.label ?? t("empty")}
          getIcon={(each) => each && <ColorDot color={each.color} />}
          value={option}
          onChange={(each) => onChange(each?.value ?? null, true)}
        />
      )}
    />
  );
}

/** Any number of the field's options. */
export function MultiSelectEditor(props: EditorProps<string[]>) {
  const { field, value, onChange } = props;
  const chosen = Array.isArray(value) ? value.map((each) => optionOf(field, String(each))) : [];
  // An option that was removed after it was chosen stays in the list until it is taken off.
  const removed = chosen.filter((option) => !field.options.includes(option));
  const badges = chosen.map((option) => (
    <Badge key={option.value} color={option.color}>
      {option.label}
    </Badge>
  ));
  return (
    <Choice
      editor={props}
      chosen={
        chosen.length > 0 ? (
          <span className="flex min-w-0 flex-wrap gap-1">{badges}</span>
        ) : undefined
      }
      picker={(popup) => (
        <Picker<FieldOption>
          {...popup}
          multiple
          label={field.name}
          items={[...removed, ...field.options]}
          getKey={(each) => each.value}
          getLabel={(each) => each.label}
          getIcon={(each) => <ColorDot color={each.color} />}
          value={chosen}
          onChange={(options) =>
            onChange(options.length > 0 ? options.map((each) => each.value) : null, true)
          }
        />
      )}
    />
  );
}

/** A member of the workspace, the reader first. */
export function PersonEditor(props: EditorProps<string>) {
  const t = useTranslations("fields");
  const { me, people } = useWorkspace();
  const ref = typeof props.value === "string" ? props.value : null;
  const person = useLookups().person(ref);
  const members = [
    me,
    ...people.filter(({ id, role }) => (role !== null || id === person?.id) && id !== me.id),
  ];
  return (
    <Choice
      editor={props}
      chosen={
        ref && (
          <>
            <Avatar name={person?.name} />
            <span className="truncate">{person?.name ?? ref}</span>
          </>
        )
      }
      picker={(popup) => (
        <Picker<Person | null>
          {...popup}
          label={props.field.name}
          items={ref === null ? members : [null, ...members]}
          getKey={(each) => each?.id ?? ""}
          getLabel={(each) => each?.name ?? t("empty")}
          getKeywords={(each) => each?.email ?? ""}
          getIcon={(each) => <Avatar name={each?.name} />}
          value={person}
          onChange={(each) => props.onChange(each && personRef(each), true)}
        />
      )}
    />
  );
}
