import { useTranslations } from "use-intl";
import { Dialog } from "@/ui/dialog.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";

const useForm = lazyModule(() => import("./new-project-form.tsx"));

/** Makes a project and goes to it. */
export function NewProjectDialog({
  open,
  onOpenChange,
}: {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}) {
  const t = useTranslations("projects");
  const form = useForm(open);
  return (
    <Dialog open={form !== undefined} onOpenChange={onOpenChange} title={t("create.title")}>
      {form && <form.NewProjectForm close={() => onOpenChange(false)} />}
    </Dialog>
  );
}
