"use client";

import { List } from "lucide-react";
import { useTranslations } from "use-intl";
import { TaskList } from "./list/task-list.tsx";
import { TasksScreen } from "./tasks-screen.tsx";
import { WORKSPACE_VIEWS } from "./view.ts";

/** The tasks of every project: where the workspace's charts lead. */
export function AllTasksScreen() {
  const t = useTranslations("views");
  return (
    <TasksScreen
      list={TaskList}
      title={t("allTasks")}
      icon={<List />}
      options={WORKSPACE_VIEWS}
      blank={{ title: t("empty.project"), description: t("empty.allHint") }}
    />
  );
}
