import { isDefined } from "@taskloom/kit";
import { CircleAlert, CircleCheck, X } from "lucide-react";
import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "./button.tsx";
import { dismissToast, type Toast, useToasts } from "./toast.ts";

function ToastCard({ id, tone, message, description, action, undo }: Toast) {
  const t = useTranslations("ui");
  const [held, setHeld] = useState(false);
  const buttons = [action, undo].filter(isDefined);
  const lifetime = tone === "error" || buttons.length > 0 ? 10_000 : 4_000;

  useEffect(() => {
    if (held) return;
    const timer = setTimeout(() => dismissToast(id), lifetime);
    return () => clearTimeout(timer);
  }, [id, held, lifetime]);

  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
      className="popup pointer-events-auto flex items-start gap-2 py-1.5 pr-1.5 pl-3"
    >
      {tone === "error" ? (
        <CircleAlert className="mt-1.5 text-danger-fg" />
      ) : (
        <CircleCheck className="mt-1.5 text-green" />
      )}
      <div className="min-w-0 flex-1 py-1 wrap-anywhere">
        <p className="line-clamp-4 font-medium">{message}</p>
        {description !== undefined && <p className="line-clamp-4 text-muted">{description}</p>}
      </div>
      {buttons.map(({ label, onClick }) => (
        <Button
          key={label}
          size="sm"
          onClick={() => {
            dismissToast(id);
            onClick();
          }}
        >
          {label}
        </Button>
      ))}
      <Button
        variant="ghost"
        size="sm"
        square
        aria-label={t("dismiss")}
        onClick={() => dismissToast(id)}
      >
        <X />
      </Button>
    </div>
  );
}

/** Where toasts appear. One stays for as long as it has the pointer or the focus. */
export function Toaster() {
  const t = useTranslations("ui");
  const toasts = useToasts((state) => state.toasts);
  return (
    <section
      aria-label={t("notifications")}
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 bottom-4 z-50 mx-auto flex max-w-sm flex-col gap-2 in-data-selecting:bottom-20"
    >
      {toasts.map((toast) => (
        <ToastCard key={toast.id} {...toast} />
      ))}
    </section>
  );
}
