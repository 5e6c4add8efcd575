import { ClipboardList } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { Field } from "@/ui/field.tsx";
import { Textarea } from "@/ui/textarea.tsx";

/** Takes many options at once, one on each line. */
export function PasteOptions({ onAdd }: { onAdd: (text: string) => void }) {
  const t = useTranslations("schema.options");
  const ui = useTranslations("ui");
  const [open, setOpen] = useState(false);
  const [text, setText] = useState("");

  function add() {
    onAdd(text);
    setText("");
    setOpen(false);
  }

  return (
    <>
      <Button size="sm" variant="ghost" onClick={() => setOpen(true)}>
        <ClipboardList />
        {t("paste")}
      </Button>
      <Dialog open={open} onOpenChange={setOpen} title={t("paste")}>
        <div className="flex flex-col gap-4">
          <Field label={t("lines")} hint={t("linesHint")}>
            <Textarea
              value={text}
              onChange={(event) => setText(event.target.value)}
              className="max-h-72 min-h-36"
            />
          </Field>
          <DialogActions>
            <Button onClick={() => setOpen(false)}>{ui("cancel")}</Button>
            <Button variant="primary" onClick={add}>
              {t("addLines")}
            </Button>
          </DialogActions>
        </div>
      </Dialog>
    </>
  );
}
