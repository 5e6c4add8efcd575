import { Dialog } from "@base-ui/react/dialog";
import clsx from "clsx";
import { X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../button.tsx";

const centred = "popup relative mx-auto mt-[min(14vh,8rem)] mb-4 w-[calc(100%-1.5rem)] rounded-xl";
const layouts = {
  sm: `${centred} max-w-md`,
  md: `${centred} max-w-xl`,
  lg: `${centred} max-w-3xl`,
  xl: `${centred} max-w-6xl`,
  full: "popup absolute inset-2 rounded-xl sm:inset-8",
  drawer: "h-full w-72 max-w-[85vw] border-r bg-canvas shadow-popup outline-none",
};

/** What a dialog shows, and how it asks to be closed. */
export interface DialogSurfaceProps {
  onOpenChange: (open: boolean) => void;
  title: string;
  description?: ReactNode;
  size?: keyof typeof layouts;
  /** Leaves out the padding and the visible heading. The title remains the accessible name. */
  bare?: boolean;
  role?: "dialog" | "alertdialog";
  /** False leaves it to the caller to say where the focus goes on closing. */
  returnsFocus?: boolean;
  children: ReactNode;
}

/** An open modal dialog. */
export function DialogSurface({
  onOpenChange,
  title,
  description,
  size = "sm",
  bare = false,
  role = "dialog",
  returnsFocus = true,
  children,
}: DialogSurfaceProps) {
  const t = useTranslations("ui");
  const popup = useRef<HTMLDivElement>(null);

  return (
    // A stray click must not throw away a half-filled form, or a secret that is shown only once.
    <Dialog.Root open disablePointerDismissal={!bare} onOpenChange={(open) => onOpenChange(open)}>
      <Dialog.Portal>
        <Dialog.Backdrop forceRender className="fixed inset-0 z-40 bg-scrim" />
        <Dialog.Viewport className="fixed inset-0 z-40 overflow-y-auto">
          <Dialog.Popup
            ref={popup}
            role={role}
            data-popup
            finalFocus={returnsFocus}
            initialFocus={() =>
              popup.current?.querySelector<HTMLElement>("[data-autofocus]") ?? true
            }
            className={clsx(layouts[size], !bare && "p-5")}
          >
            <div className={bare ? "sr-only" : "mb-4 pr-8"}>
              <Dialog.Title className="text-base font-semibold wrap-anywhere">{title}</Dialog.Title>
              {description !== undefined && (
                <Dialog.Description className="mt-1 wrap-anywhere text-muted">
                  {description}
                </Dialog.Description>
              )}
            </div>
            {children}
            {/* Last in the tab order, so that the focus starts on the content. */}
            {!bare && (
              <Button
                variant="ghost"
                size="sm"
                square
                aria-label={t("close")}
                className="absolute top-4 right-4"
                onClick={() => onOpenChange(false)}
              >
                <X />
              </Button>
            )}
          </Dialog.Popup>
        </Dialog.Viewport>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
