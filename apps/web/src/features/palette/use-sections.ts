import { fold, type SearchHit, type TaskId, TaskKey } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { type Action, ACTION_GROUPS, actionsFor, appliesTo } from "@/features/actions/registry.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { search } from "@/ui/picker-search.ts";
import { useFieldActions } from "./field-actions.tsx";
import { usePlaces } from "./places.tsx";
import { recentOf } from "./recent-store.ts";

/** Of one kind. A workspace can have thousands of projects, and typing narrows them. */
const MOST_ROWS = 30;

/** Something that the palette offers. */
export type Entry = { key: string } & (
  | { kind: "action"; action: Action }
  | { kind: "hit"; hit: SearchHit }
  | { kind: "task"; task: { id: TaskId; key: TaskKey; title: string } }
);

interface Section {
  name: Action["group"] | keyof ReturnType<typeof usePlaces> | "recent" | "tasks";
  entries: Entry[];
}

/** What the palette offers for `text`, with the likeliest first. */
export function useSections(
  text: string,
  tasks: readonly ShownTask[],
  hits: SearchHit[],
): Section[] {
  const t = useTranslations("actions.groups");
  const { role, me } = useWorkspace();
  const { projects, views, settings } = usePlaces();
  const [recent] = useState(() => recentOf(me.id));
  const actions = [...actionsFor(role), ...useFieldActions(tasks)].filter(
    (action) => !action.keysOnly && appliesTo(action, tasks),
  );
  const groups = [
    ...ACTION_GROUPS.map((name) => ({ name, own: actions.filter(({ group }) => group === name) })),
    { name: "projects", own: projects },
    { name: "views", own: views },
    { name: "settings", own: settings },
  ] as const;

  const query = text.trim();
  const sections = groups.map(({ name, own }): Section => ({
    name,
    entries: search(own, query, ({ label, group }) =>
      // "Go to settings" finds its page, but "task" must not find everything done to one.
      group === "navigation" ? `${label} ${t(group)} ${t(name)}` : label,
    )
      .slice(0, MOST_ROWS)
      .map((action) => ({ key: action.id, kind: "action", action })),
  }));

  if (query === "") {
    const all = groups.flatMap(({ own }) => own);
    const entries = recent.flatMap((item): Entry[] => {
      const key = `recent ${item.id}`;
      if ("title" in item)
        return item.id === tasks[0]?.id ? [] : [{ key, kind: "task", task: item }];
      return all
        .filter(({ id }) => id === item.id)
        .map((action) => ({ key, kind: "action", action }));
    });
    sections.splice(1, 0, { name: "recent", entries });
  } else {
    const leads = ({ entries: [first] }: Section) =>
      Number(first?.kind === "action" && fold(first.action.label).startsWith(fold(query)));
    sections.sort((a, b) => leads(b) - leads(a));
    const entries = hits.map((hit): Entry => ({ key: hit.task.id, kind: "hit", hit }));
    // Tasks come late, so they go below, where they move nothing. A key can only mean a task.
    if (TaskKey.safeParse(query.toUpperCase()).success) sections.length = 0;
    sections.push({ name: "tasks", entries });
  }
  return sections.filter(({ entries }) => entries.length > 0);
}
