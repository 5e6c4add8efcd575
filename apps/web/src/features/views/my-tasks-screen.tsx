"use client";

import { personRef } from "@taskloom/shared";
import { CircleUserRound } from "lucide-react";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { TasksScreen } from "./tasks-screen.tsx";
import { MY_VIEWS } from "./view.ts";

/** The reader's own tasks, from every project. */
export function MyTasksScreen() {
  const t = useTranslations("views");
  const { me, projects } = useWorkspace();
  return (
    <TasksScreen
      title={t("myTasks")}
      icon={<CircleUserRound />}
      options={MY_VIEWS}
      projects={projects}
      base={{ filter: [{ field: "assignee", in: [personRef(me)] }] }}
      blank={{ title: t("empty.mine"), description: t("empty.mineHint") }}
    />
  );
}
