import { SHARED_TARGETS, type ColumnTarget } from "@taskloom/shared";
import { say } from "../messages.ts";
import { ask, unreadable } from "../problem.ts";
import type { Session } from "../session.ts";
import { excerpt } from "../values/lengths.ts";
import { squash } from "../values/words.ts";
import type { Dialect, Role } from "./dialect.ts";
import { usualTarget } from "./header.ts";
import type { Column, Table } from "./table.ts";

const LISTED_COLUMNS = 20;

/** The role of each column: as the person chose, as its tool has it, or as its name suggests. */
export function assignRoles(
  table: Table,
  dialect: Dialect,
  { choices, project }: Session,
): Map<Column, Role> {
  const chosen = new Map<Column, Role>();
  for (const [name, role] of Object.entries(choices.columns ?? {})) {
    const column =
      table.columns.find((each) => each.name === name) ??
      table.columns.find(({ word }) => word !== "" && word === squash(name));
    if (!column) throw unreadable(say.noSuchColumn(name));
    const usual = dialect.roleOf?.(column);
    chosen.set(
      column,
      usual?.target === role.target
        ? { ...usual, ...role }
        : { ...role, name: usual?.name ?? column.name },
    );
  }
  const fieldWords = new Set(project.fields.map(({ name }) => squash(name)));

  const wishes = table.columns.map((column) => {
    const [choice, own, usual] = [
      chosen.get(column),
      dialect.roleOf?.(column),
      usualTarget(column.name),
    ];
    // A team that has a field called "Owner" or "Stage" means that field.
    // "% done" is how far along a task is, and not whether it is done.
    const isField =
      !usual ||
      column.name.includes("%") ||
      (usual.rank > 0 && usual.value !== "title" && fieldWords.has(column.word));
    const role: Role = choice ?? own ?? { target: isField ? "field" : usual.value };
    return { column, role, rank: choice ? -2 : own ? -1 : (usual?.rank ?? 0) };
  });
  const filled = new Set<ColumnTarget>();
  for (const wish of wishes.toSorted((a, b) => a.rank - b.rank)) {
    const { target, own } = wish.role;
    if (own || SHARED_TARGETS.includes(target)) continue;
    if (filled.has(target)) wish.role = { target: "field" };
    filled.add(target);
  }

  if (!filled.has("title")) {
    const names = table.columns.map(({ name }) => name);
    const message = say.whichTitle(names.slice(0, LISTED_COLUMNS).map(excerpt));
    throw ask(message, { choice: "title", column: null, answers: names.slice(0, 200) });
  }
  return new Map(wishes.map(({ column, role }) => [column, role]));
}
