import { type ReactNode, useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { Button } from "./button.tsx";
import { Dialog, DialogActions } from "./dialog.tsx";
import { FormError } from "./form-error.tsx";

interface ChoiceProps {
  onOpenChange: (open: boolean) => void;
  confirmLabel: string;
  danger?: boolean;
  /** The dialog closes when this resolves, and shows the reason if it rejects. */
  onConfirm: () => unknown;
  children?: ReactNode;
}

function Choice({ onOpenChange, confirmLabel, danger = true, onConfirm, children }: ChoiceProps) {
  const t = useTranslations("ui");
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<string>();

  async function confirm() {
    setPending(true);
    try {
      await onConfirm();
      onOpenChange(false);
    } catch (cause) {
      setError(failureOf(cause).message);
    }
    setPending(false);
  }

  return (
    <div className="flex flex-col gap-4">
      {children}
      <FormError message={error} />
      <DialogActions>
        <Button onClick={() => onOpenChange(false)}>{t("cancel")}</Button>
        <Button
          variant={danger ? "danger" : "primary"}
          pending={pending}
          onClick={() => void confirm()}
        >
          {confirmLabel}
        </Button>
      </DialogActions>
    </div>
  );
}

/** Asks before something that cannot be undone. */
export function ConfirmDialog({
  open,
  title,
  description,
  ...choice
}: ChoiceProps & { open: boolean; title: string; description: ReactNode }) {
  return (
    <Dialog
      role="alertdialog"
      open={open}
      onOpenChange={choice.onOpenChange}
      title={title}
      description={description}
    >
      <Choice {...choice} />
    </Dialog>
  );
}
