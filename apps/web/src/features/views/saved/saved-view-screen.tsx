"use client";

import type { SavedView } from "@taskloom/shared";
import { Layers } from "lucide-react";
import { useParams } from "next/navigation";
import { useMemo } from "react";
import { useTranslations } from "use-intl";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { TaskList } from "../list/task-list.tsx";
import { TasksScreen } from "../tasks-screen.tsx";
import { optionsOfSaved } from "../view.ts";
import { useSavedViews } from "./use-saved-views.ts";
import { ViewIcon } from "./view-icon.tsx";

function SavedTasks({ saved }: { saved: SavedView }) {
  const t = useTranslations("views.empty");
  const project = useLookups().project(saved.project ?? "");
  const options = useMemo(() => optionsOfSaved(saved), [saved]);
  return (
    <TasksScreen
      list={TaskList}
      title={saved.name}
      icon={<ViewIcon shared={saved.shared} />}
      badge={
        project && (
          <Badge color={project.color} className="max-w-40 @max-2xl:hidden">
            {project.name}
          </Badge>
        )
      }
      options={options}
      project={project?.key}
      saved={saved}
      blank={{ title: t("filtered"), description: t("savedHint") }}
    />
  );
}

/** The saved view in the URL. */
export function SavedViewScreen() {
  const t = useTranslations("views");
  const { workspace } = useWorkspace();
  const params = useParams<{ view: string }>();
  const saved = useSavedViews().find(({ id }) => id === params.view);
  if (saved) return <SavedTasks key={saved.id} saved={saved} />;
  return (
    <>
      <PageHeader title={t("saved.missingTitle")} />
      <EmptyState
        icon={<Layers />}
        title={t("saved.missing")}
        description={t("saved.missingHint")}
        action={
          <Button variant="primary" href={`/${workspace.slug}`}>
            {t("missing.home")}
          </Button>
        }
      />
    </>
  );
}
