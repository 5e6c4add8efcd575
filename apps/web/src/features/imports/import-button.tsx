import { useTranslations } from "use-intl";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";

/** Leads an admin to the wizard, which starts with `project` chosen. */
export function ImportButton({ project }: { project?: string }) {
  const t = useTranslations("shell");
  const { slug } = useWorkspace().workspace;
  const href = `/${slug}/settings/import${project === undefined ? "" : `?project=${project}`}`;
  return (
    useCan("import.run") && (
      <Button href={href} prefetch={false}>
        {t("importTasks")}
      </Button>
    )
  );
}
