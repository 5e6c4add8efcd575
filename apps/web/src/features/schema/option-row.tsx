import { ArrowDown, ArrowDownToLine, ArrowUp, ArrowUpDown, ArrowUpToLine, X } from "lucide-react";
import type { ClipboardEvent, KeyboardEvent } from "react";
import { useTranslations } from "use-intl";
import { ColorPicker } from "@/features/projects/color-picker.tsx";
import type { Form } from "@/forms/use-form.ts";
import { ColorDot } from "@/ui/color-dot.tsx";
import { Field } from "@/ui/field.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Input } from "@/ui/input.tsx";
import { Menu } from "@/ui/menu.tsx";
import { isComposing } from "@/ui/shortcut.ts";
import { type FieldDraft, type OptionDraft, valueOf } from "./field-draft.ts";

interface OptionRowProps {
  form: Form<FieldDraft>;
  option: OptionDraft;
  index: number;
  autoFocus: boolean;
  onMove: (position: number) => void;
  onRemove: () => void;
  onAddAfter: () => void;
  onPasteList: (text: string) => void;
}

/** One option. In its label, Enter starts the next, and Alt with an arrow key moves it. */
export function OptionRow({ form, option, index, autoFocus, onMove, ...on }: OptionRowProps) {
  const t = useTranslations("schema.options");
  const number = String(index + 1);
  const last = form.values.options.length - 1;
  const moves = [
    { label: t("up"), icon: <ArrowUp />, to: index - 1, shortcut: "alt+ArrowUp" },
    { label: t("down"), icon: <ArrowDown />, to: index + 1, shortcut: "alt+ArrowDown" },
    { label: t("top"), icon: <ArrowUpToLine />, to: 0 },
    { label: t("bottom"), icon: <ArrowDownToLine />, to: last },
  ];
  const canMove = (to: number) => to !== index && to >= 0 && to <= last;

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent)) return;
    const move = event.altKey && moves.find(({ shortcut }) => shortcut === `alt+${event.key}`);
    if (!move && event.key !== "Enter") return;
    event.preventDefault();
    if (!move) on.onAddAfter();
    else if (canMove(move.to)) onMove(move.to);
  }

  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData.getData("text/plain").trim();
    if (!/[\r\n]/.test(text)) return;
    event.preventDefault();
    on.onPasteList(text);
  }

  return (
    <li className="flex items-start gap-1">
      <ColorPicker
        value={option.color}
        onChange={(color) => form.setValue(`options.${index}.color`, color)}
        trigger={
          <IconButton size="md" label={t("colorOf", { number })}>
            <ColorDot color={option.color} />
          </IconButton>
        }
      />
      <div className="grid min-w-0 flex-1 items-start gap-1 sm:grid-cols-[3fr_2fr]">
        <Field
          label={t("label", { number })}
          hideLabel
          error={form.errors[`options.${index}.label`]}
        >
          <Input
            {...form.text(`options.${index}.label`)}
            autoFocus={autoFocus}
            autoComplete="off"
            onKeyDown={onKeyDown}
            onPaste={onPaste}
          />
        </Field>
        <Field
          label={t("value", { number })}
          hideLabel
          error={form.errors[`options.${index}.value`]}
        >
          <Input
            {...form.text(`options.${index}.value`)}
            value={valueOf(option)}
            readOnly={option.saved}
            placeholder={t("valuePlaceholder")}
            autoComplete="off"
            spellCheck={false}
            className="truncate font-mono text-xs text-muted"
          />
        </Field>
      </div>
      <Menu
        label={t("move", { number })}
        items={moves.map(({ to, ...item }) => ({
          ...item,
          disabled: !canMove(to),
          onSelect: () => onMove(to),
        }))}
        trigger={
          <IconButton size="md" label={t("move", { number })}>
            <ArrowUpDown />
          </IconButton>
        }
      />
      <IconButton size="md" label={t("remove", { number })} onClick={on.onRemove}>
        <X />
      </IconButton>
    </li>
  );
}
