import { useTranslations } from "use-intl";
import { Button } from "./button.tsx";
import { CopyField } from "./copy-field.tsx";
import { DialogActions } from "./dialog.tsx";
import { FormError } from "./form-error.tsx";

interface ShownOnceProps {
  label: string;
  hint: string;
  /** Null if the first answer was lost: the server does not repeat a secret. */
  value: string | null;
  /** What to do in that case. */
  lost: string;
  onDone: () => void;
}

/** The last step of a dialog that makes a secret: the one chance to copy it. */
export function ShownOnce({ value, lost, onDone, ...field }: ShownOnceProps) {
  const t = useTranslations("ui");
  return (
    <div className="flex flex-col gap-4">
      {value === null ? <FormError message={lost} /> : <CopyField {...field} value={value} />}
      <DialogActions>
        <Button variant="primary" onClick={onDone}>
          {t("done")}
        </Button>
      </DialogActions>
    </div>
  );
}
