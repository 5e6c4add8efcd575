"use client";

import { CircleUserRound } from "lucide-react";
import { useTranslations } from "use-intl";
import { TaskList } from "./list/task-list.tsx";
import { TasksScreen } from "./tasks-screen.tsx";
import { WORKSPACE_VIEWS } from "./view.ts";

/** The reader's own tasks, from every project. */
export function MyTasksScreen() {
  const t = useTranslations("views");
  return (
    <TasksScreen
      list={TaskList}
      title={t("myTasks")}
      icon={<CircleUserRound />}
      options={WORKSPACE_VIEWS}
      base="assignee:me"
      blank={{ title: t("empty.mine"), description: t("empty.mineHint") }}
    />
  );
}
