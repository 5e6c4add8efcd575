import { SlidersHorizontal } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { Popover } from "@/ui/popover.tsx";
import type { DisplayProps } from "./display-form.tsx";

const useForm = lazyModule(() => import("./display-form.tsx"));

/** The button that opens a view's display options. */
export function DisplayOptions(props: DisplayProps) {
  const t = useTranslations("views");
  const [open, setOpen] = useState(false);
  const form = useForm(open);
  return (
    <Popover
      label={t("display.label")}
      open={form !== undefined}
      onOpenChange={setOpen}
      align="end"
      className="flex w-80 flex-col gap-3 p-3"
      trigger={
        <Button variant="ghost" size="sm">
          <SlidersHorizontal />
          <span className="@max-lg:sr-only">{t("display.label")}</span>
        </Button>
      }
    >
      {form && <form.DisplayForm {...props} />}
    </Popover>
  );
}
