import { compareText, INVERSE_LINK, LinkType, type TaskId } from "@taskloom/shared";
import type { Command, ShownLink } from "../sync/core/commands.ts";

type End = Omit<ShownLink, "task">;

/** The links of a task with its unsent commands replayed, whichever end gave them. By type, then age. */
export function shownLinks(
  task: TaskId,
  stored: readonly End[],
  commands: readonly Command[],
): End[] {
  const nameOf = ({ type, other }: End) => `${type} ${other.id}`;
  const links = new Map(stored.map((link) => [nameOf(link), link]));
  for (const command of commands) {
    if (command.type !== "link" && command.type !== "unlink") continue;
    const { task: near, type, other: far } = command.link;
    if (near.id !== task && far.id !== task) continue;
    const end = near.id === task ? { type, other: far } : { type: INVERSE_LINK[type], other: near };
    if (command.type === "link") links.set(nameOf(end), end);
    else links.delete(nameOf(end));
  }
  const place = ({ type }: End) => LinkType.options.indexOf(type);
  return [...links.values()].sort(
    (a, b) => place(a) - place(b) || compareText(a.other.id, b.other.id),
  );
}
