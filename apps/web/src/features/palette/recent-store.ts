import { attempt } from "@taskloom/kit";
import { TaskId, TaskKey } from "@taskloom/shared";
import * as z from "zod";

const KEPT = 5;

const Recent = z.union([
  z.object({ id: TaskId, key: TaskKey, title: z.string() }),
  /** An action, by its id. */
  z.object({ id: z.string() }),
]);
type Recent = z.infer<typeof Recent>;

// For this tab only, as drafts are: titles should not outlast it on a shared computer.
const nameOf = (member: string) => `taskloom.recent.${member}`;

/** The tasks that `member` last opened and the actions that they last chose, newest first. */
export function recentOf(member: string): Recent[] {
  const stored = attempt(() =>
    z.array(Recent).parse(JSON.parse(sessionStorage.getItem(nameOf(member)) ?? "[]")),
  );
  return stored.ok ? stored.value : [];
}

/** Puts `item` first among the recent ones. Storage that is full or blocked is no reason to fail. */
export function remember(member: string, item: Recent): void {
  const items = [item, ...recentOf(member).filter(({ id }) => id !== item.id)].slice(0, KEPT);
  attempt(() => sessionStorage.setItem(nameOf(member), JSON.stringify(items)));
}
