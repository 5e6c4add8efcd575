import { useRouter } from "next/navigation";
import { useTranslations } from "use-intl";
import { useSavedViews } from "@/features/views/saved/use-saved-views.ts";
import { ViewIcon } from "@/features/views/saved/view-icon.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";
import { Picker } from "@/ui/picker.tsx";

/** The palette's page that leads to a project. */
export function ProjectsPage() {
  const t = useTranslations("shell");
  const router = useRouter();
  const { workspace, projects } = useWorkspace();
  return (
    <Picker
      label={t("projects")}
      items={projects}
      getKey={({ key }) => key}
      getLabel={({ name }) => name}
      getKeywords={({ key }) => key}
      getIcon={({ color }) => <ColorDot color={color} />}
      value={undefined}
      onChange={({ key }) => router.push(`/${workspace.slug}/projects/${key}`)}
    />
  );
}

/** The palette's page that leads to a saved view. */
export function ViewsPage() {
  const t = useTranslations("views.saved");
  const router = useRouter();
  const { workspace } = useWorkspace();
  return (
    <Picker
      label={t("section")}
      items={useSavedViews()}
      getKey={({ id }) => id}
      getLabel={({ name }) => name}
      getIcon={({ shared }) => <ViewIcon shared={shared} />}
      value={undefined}
      onChange={({ id }) => router.push(`/${workspace.slug}/views/${id}`)}
    />
  );
}
