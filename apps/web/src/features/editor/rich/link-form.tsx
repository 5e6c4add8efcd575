import type { EditorView } from "prosemirror-view";
import { type KeyboardEvent, useState } from "react";
import { useTranslations } from "use-intl";
import { isLinkable } from "@/features/markdown/addresses.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { isComposing } from "@/ui/shortcut.ts";
import { attribute, schema } from "../model/schema.ts";
import { linkRange, setLink } from "./commands.ts";

/** People leave out the scheme, without which `example.com` would be a path on this server. */
function complete(typed: string): string {
  if (typed === "" || /^(?:[a-z]+:(?!\d)|[/#?])/i.test(typed)) return typed;
  return /^[^/]+@/.test(typed) ? `mailto:${typed}` : `https://${typed}`;
}

/** Asks for the address of a link, in the toolbar's place. It is no `form`, as it may be inside one. */
export function LinkForm({ view, onClose }: { view: EditorView; onClose: () => void }) {
  const t = useTranslations("editor.link");
  const link = schema.marks.link.isInSet(linkRange(view.state).node?.marks ?? []);
  const [typed, setTyped] = useState(link ? attribute(link, "address") : "");
  const [error, setError] = useState<string>();

  function close() {
    view.focus();
    onClose();
  }

  function apply(address: string) {
    if (!isLinkable(address)) {
      setError(t("invalid"));
      return;
    }
    setLink(address)(view.state, view.dispatch);
    close();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent)) return;
    if (event.key === "Escape") close();
    else if (event.key === "Enter" && event.target instanceof HTMLInputElement)
      apply(complete(typed.trim()));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div onKeyDown={onKeyDown} className="ml-1.5 flex flex-wrap items-start gap-1 text-sm">
      <Field label={t("address")} hideLabel error={error} className="flex-1 basis-40">
        <Input
          autoFocus
          inputMode="url"
          autoCapitalize="off"
          placeholder={t("address")}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          className="h-7 min-h-7"
        />
      </Field>
      <Button size="sm" onClick={() => apply(complete(typed.trim()))}>
        {t("apply")}
      </Button>
      {link && (
        <Button size="sm" variant="ghost" onClick={() => apply("")}>
          {t("remove")}
        </Button>
      )}
    </div>
  );
}
