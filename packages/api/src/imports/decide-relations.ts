import { LinkType, TaskKey } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import type { Setting } from "./decide-tasks.ts";
import { findImported, sourceOf, type Imported } from "./imported-tasks.ts";
import { judge } from "./merge.ts";
import { partName, say } from "./messages.ts";
import type { Entry } from "./packed-plan.ts";
import type { Warning } from "./warnings.ts";

/** A link from a task to the one with the id `other`. */
interface Link {
  type: LinkType;
  other: string;
}

/** How a task's parent and links are to change, unless that would close a loop or pass a limit. */
export interface Relations {
  row: number;
  /** With the base that it has afterwards. */
  imported: Imported;
  /** Missing if the parent stays. */
  parentId?: string | null;
  added: Link[];
  removed: Link[];
}

/** Whether there is anything to do. */
export function hasWishes({ parentId, added, removed }: Relations): boolean {
  return parentId !== undefined || added.length + removed.length > 0;
}

/**
 * Decides about the parents and links of a batch, once all of the file's tasks are stored. A
 * preview has stored none, and passes the sources of those that are `coming`.
 */
export async function decideRelations(
  scope: Scope,
  setting: Pick<Setting, "plan" | "project">,
  entries: readonly Entry[],
  coming: ReadonlySet<string> = new Set(),
): Promise<{ relations: Relations[]; warnings: Warning[] }> {
  const { plan, project } = setting;
  const source = (id: string): string => sourceOf(plan.format, id);
  const names = entries.flatMap(({ parent, links }) =>
    [parent ?? [], links.map(({ to }) => to)].flat(),
  );
  const sources = [...entries.map(({ id }) => id), ...names, ...names.map(asTitle)].map(source);
  const imported = await findImported(scope, project.id, sources);
  const known = (name: string): string | undefined =>
    (imported.get(source(name)) ?? imported.get(source(asTitle(name))))?.taskId;
  const strange = names.filter((name) => !known(name) && !coming.has(source(name)));
  const keyed = await findKeyed(scope, setting, strange);
  const idOf = (name: string): string | undefined => known(name) ?? keyed.get(name.toUpperCase());
  const ids = [...Array.from(imported.values(), ({ taskId }) => taskId), ...keyed.values()];
  const live = await findLive(scope, ids);

  const relations: Relations[] = [];
  const warnings: Warning[] = [];
  for (const { id, row, parent, links } of entries) {
    const earlier = imported.get(source(id));
    const task = live.get(earlier?.taskId);
    const isSkipped = earlier ? task?.projectId !== project.id : !coming.has(source(id));
    if (isSkipped) continue;
    const warn = (message: string): unknown =>
      warnings.push({ row, message, ...(task && { taskId: task.id }) });

    /** A name that leads nowhere is not remembered, so a later import tries it again. */
    const resolve = (name: string, unknown: (name: string) => string): string | undefined => {
      const found = idOf(name);
      if (coming.has(source(name))) return source(name);
      if (live.has(found)) return found;
      warn(unknown(name.replace(/^title:|\n\d+$/g, "").slice(0, 100)));
      return undefined;
    };
    const parentId = parent ? resolve(parent, say.unknownParent) : parent;
    const listed = new Set(
      links.flatMap(({ type, to }) => {
        const other = resolve(to, say.unknownLink);
        return other === undefined ? [] : `${type} ${other}`;
      }),
    );
    if (!earlier || !task) continue;

    const { base } = earlier;
    // A link to a task in the trash is still in the file.
    const still = new Set(links.map(({ type, to }) => `${type} ${idOf(to) ?? ""}`));
    const lost = plan.hasLinks ? base.links.filter((link) => !still.has(link)) : [];
    const gained = [...listed].filter((link) => !base.links.includes(link));
    const verdict = parentId === undefined ? "same" : judge(base.parent, task.parentId, parentId);
    if (verdict === "conflict")
      warn(say.conflict(`${project.key}-${task.number}`, partName.parent()));
    if (
      verdict === "same" &&
      (parentId === undefined || parentId === base.parent) &&
      lost.length + gained.length === 0
    ) {
      continue;
    }
    relations.push({
      row,
      imported: {
        ...earlier,
        base: {
          ...base,
          parent: parentId === undefined ? base.parent : parentId,
          links: [...base.links.filter((link) => !lost.includes(link)), ...gained],
        },
      },
      ...(verdict === "taken" && { parentId: parentId ?? null }),
      added: gained.map(parseLink),
      removed: lost.map(parseLink),
    });
  }
  return { relations, warnings };
}

/** The id that the first task with this title has in a file with no ids. */
function asTitle(name: string): string {
  return `title:${name.normalize("NFC")}`;
}

function parseLink(link: string): Link {
  const [type, other = ""] = link.split(" ");
  return { type: LinkType.parse(type), other };
}

/**
 * The one task that each of `names` is a key of: an old key in this project, or else a key of this
 * project, or else an old key elsewhere. Every repository has a `#7`, so that is not looked for there.
 */
async function findKeyed(
  { db, workspaceId }: Scope,
  { project }: Pick<Setting, "project">,
  names: string[],
): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  const given = [...new Set(names.map((name) => name.toUpperCase()))].map((key) => {
    const [prefix, number] = TaskKey.safeParse(key).data?.split("-") ?? [];
    return { key, travels: prefix !== undefined, number: prefix === project.key ? number : null };
  });
  const aliased = sql`
    SELECT CASE WHEN count(*) = 1 THEN min(t.id::text) END FROM task_alias a
    JOIN task t ON t.workspace_id = a.workspace_id AND t.id = a.task_id
    WHERE a.workspace_id = ${workspaceId}::uuid AND a.key = given.key AND a.external`;
  const rows = await db.$queryRaw<{ key: string; id: string | null }[]>`
    SELECT key, coalesce(
      (${aliased} AND t.project_id = ${project.id}::uuid),
      (SELECT id::text FROM task WHERE workspace_id = ${workspaceId}::uuid
        AND project_id = ${project.id}::uuid AND number = given.number),
      (${aliased} AND given.travels)
    ) AS id
    FROM json_to_recordset(${JSON.stringify(given)}::json) AS given(key text, travels boolean, number int)`;
  return new Map(rows.flatMap(({ key, id }) => (id === null ? [] : [[key, id]])));
}

interface Place {
  id: string;
  number: number;
  projectId: string;
  parentId: string | null;
}

async function findLive(scope: Scope, ids: string[]): Promise<Map<string | undefined, Place>> {
  const rows = await scope.db.$queryRaw<(Place & { isLive: boolean })[]>`
    SELECT t.id, t.number, t.project_id AS "projectId", t.parent_id AS "parentId",
      coalesce(t.trashed_at, p.trashed_at) IS NULL AS "isLive"
    FROM task t JOIN project p ON p.workspace_id = t.workspace_id AND p.id = t.project_id
    WHERE t.workspace_id = ${scope.workspaceId}::uuid AND t.id = ANY(${ids}::uuid[])`;
  return new Map(rows.filter(({ isLive }) => isLive).map((row) => [row.id, row]));
}
