import { Prisma } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import {
  combineCriteria,
  foldText,
  plainMentions,
  readQuoted,
  searchText,
  sortText,
  type Criterion,
  type Project,
  type SearchHit,
  type SearchResults,
  type SearchTasks,
  type TaskSummary,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { among, or, sql } from "../core/sql.ts";
import { findProject, listProjects } from "../projects/find-projects.ts";
import { formerlyKeyed } from "../structure/aliases.ts";
import { idsByColumn } from "../views/order-by-column.ts";
import { readByIds } from "../views/read-page.ts";
import { compileCriterion, type CompiledScope } from "../views/scope-sql.ts";
import { SORT_KEYS } from "../views/sort-keys.ts";
import { highlight, snippet } from "./highlight.ts";
import { plainText } from "./plain-text.ts";

interface Named {
  id: string;
}

/** How many places go to keys that only start as typed, and to titles that do. */
const LEADERS = 5;
/** A task's number has at most this many digits. */
const DIGITS = 9;

/**
 * The tasks that hold every word of `q`: by key, then by the start of the title, then by the rest
 * of it, then by descriptions and comments. Within the last two, the latest change comes first.
 * Each rank is read in an index's order, so a common word costs no more than a page of it.
 */
export async function searchTasks(
  scope: Scope,
  input: SearchTasks,
): Promise<Outcome<SearchResults>> {
  const named = input.project === undefined ? undefined : await findProject(scope, input.project);
  if (named && !named.ok) return named;
  const projects = named ? [named.value] : await listProjects(scope);
  const words = wordsOf(input.q);
  if (words.length === 0 || projects.length === 0) return ok({ items: [] });

  const holding = (within: "title" | "task"): Promise<CompiledScope> => {
    const texts = words.map((text): Criterion => ({ kind: "text", within, text }));
    const names = { projects, people: [], labels: [] };
    const options = { purpose: "page", trashed: false } as const;
    return compileCriterion(scope, combineCriteria("and", texts), names, options);
  };
  const latest = (tasks: CompiledScope): Promise<Named[]> =>
    idsByColumn(scope, tasks, SORT_KEYS.updated, { order: "desc", size: input.limit });

  const ranks = new Map<string, SearchHit["matchedIn"]>();
  const add = (tasks: Named[], matchedIn: SearchHit["matchedIn"]): void => {
    for (const { id } of tasks) {
      if (!ranks.has(id) && ranks.size < input.limit) ranks.set(id, matchedIn);
    }
  };
  const typed = foldText(input.q);
  const keyed = await read(scope, [
    ...(await byKey(scope, projects, typed)),
    ...(await byFormerKey(scope, projects, typed)),
  ]);
  // A key that is or was exactly this one comes before those that only start with it.
  const isExact = ({ key, formerKeys }: TaskSummary): boolean =>
    [key, ...formerKeys].includes(typed.toUpperCase());
  add([...keyed.filter(isExact), ...keyed], "key");
  const titled = await holding("title");
  add(await byTitleStart(scope, titled, words.join(" ")), "title");
  add(await latest(titled), "title");
  const ranked = ranks.size;
  if (ranked < input.limit) add(await latest(await holding("task")), "description");

  const tasks = await read(
    scope,
    Array.from(ranks.keys(), (id) => ({ id })),
  );
  const hits = tasks.map((task) => ({
    task,
    matchedIn: ranks.get(task.id) ?? "description",
    title: highlight(task.title, words),
    snippet: [],
  }));
  const rest = await withSnippets(scope, hits.slice(ranked), words);
  return ok({ items: [...hits.slice(0, ranked), ...rest] });
}

async function read(scope: Scope, tasks: readonly Named[]): Promise<TaskSummary[]> {
  return tasks.length === 0 ? [] : (await readByIds(scope, tasks)).rows;
}

/** The words and quoted phrases of `q`. A quote that is still open runs to the end. */
function wordsOf(q: string): string[] {
  const words: string[] = [];
  for (let rest = q.trim(); rest !== "";) {
    const phrase = readQuoted(rest, 0);
    const word = phrase?.value ?? rest.split(/\s/, 1).join("");
    words.push(word);
    rest = rest.slice(phrase?.length ?? word.length).trim();
  }
  return words.filter((word) => foldText(word) !== "");
}

/** `eng-12` finds ENG-12 and then ENG-120 and so on; `12` and `#12` find that number in any project. */
async function byKey(scope: Scope, projects: Project[], typed: string): Promise<Named[]> {
  const [, name, digits] = /^(?:([a-z][a-z0-9]*)[- ]|#)?([1-9]\d{0,8})$/.exec(typed) ?? [];
  const chosen = projects.filter(({ key }) => key === (name?.toUpperCase() ?? key));
  if (digits === undefined || chosen.length === 0) return [];
  const longer = name === undefined ? 0 : DIGITS - digits.length;
  const ranges = chosen.flatMap((project) =>
    Array.from(
      { length: longer + 1 },
      (_, more) => sql`(
        SELECT id, number, updated_at FROM task
        WHERE workspace_id = ${scope.workspaceId}::uuid AND project_id = ${project.id}::uuid
          AND number BETWEEN ${Number(digits + "0".repeat(more))} AND ${Number(digits + "9".repeat(more))}
          AND trashed_at IS NULL
        ORDER BY number LIMIT ${LEADERS}
      )`,
    ),
  );
  return scope.db.$queryRaw<Named[]>`
    SELECT id::text FROM (${Prisma.join(ranges, " UNION ALL ")}) found
    ORDER BY number, updated_at DESC LIMIT ${name === undefined ? chosen.length : LEADERS}`;
}

async function byFormerKey(scope: Scope, projects: Project[], typed: string): Promise<Named[]> {
  if (!/\d$/.test(typed)) return [];
  return scope.db.$queryRaw<Named[]>`
    SELECT id::text FROM task
    WHERE workspace_id = ${scope.workspaceId}::uuid AND ${among(sql`project_id`, projects)}
      AND id = ANY(ARRAY(${formerlyKeyed(scope.workspaceId, [typed.toUpperCase()])}))
      AND trashed_at IS NULL LIMIT ${LEADERS}`;
}

/** In the order of titles, a title that is just `start` comes before those that go on from it. */
function byTitleStart(scope: Scope, titled: CompiledScope, start: string): Promise<Named[]> {
  const key = sortText(start);
  const test = sql`t.title_key >= ${key} AND t.title_key < ${`${key}\u{10ffff}`}`;
  const starting = {
    ...titled,
    where: sql`${titled.where} AND ${test}`,
    tasks: sql`${titled.tasks} AND ${test}`,
  };
  return idsByColumn(scope, starting, SORT_KEYS.title, { order: "asc", size: LEADERS });
}

/** Shows, for each hit, the text that holds a word which its title does not. */
async function withSnippets(
  { db, workspaceId }: Scope,
  hits: SearchHit[],
  words: string[],
): Promise<SearchHit[]> {
  if (hits.length === 0) return [];
  const wanted = words.map(searchText);
  const holdsNews = or(
    [...new Set(wanted)].map(
      (word) => sql`(strpos(x.folded, ${word}) > 0 AND strpos(hit.title, ${word}) = 0)`,
    ),
  );
  const texts = await db.$queryRaw<{ id: string; part: "description" | "comment"; text: string }[]>`
    SELECT hit.id::text, x.part::text, coalesce(c.body, t.description) AS text
    FROM unnest(
      ${hits.map(({ task }) => task.id)}::uuid[], ${hits.map(({ task }) => searchText(task.title))}::text[]
    ) hit(id, title)
    CROSS JOIN LATERAL (
      SELECT part, source_id FROM search_text x
      WHERE x.workspace_id = ${workspaceId}::uuid AND x.task_id = hit.id AND ${holdsNews}
      ORDER BY part, source_id LIMIT 1
    ) x
    JOIN task t ON t.workspace_id = ${workspaceId}::uuid AND t.id = hit.id
    LEFT JOIN comment c ON x.part = 'comment' AND c.workspace_id = t.workspace_id AND c.id = x.source_id`;
  return hits.map((hit) => {
    const found = texts.find(({ id }) => id === hit.task.id);
    // With no such text, the word that the title lacks is the task's key.
    if (!found) return { ...hit, matchedIn: "key" };
    return { ...hit, matchedIn: found.part, snippet: snippetOf(found.text, words) };
  });
}

/** As the text reads, unless the match is in what only its source shows, such as a link's address. */
function snippetOf(markdown: string, words: readonly string[]): SearchHit["snippet"] {
  const plain = snippet(plainText(markdown), words);
  return plain.some(({ match }) => match) ? plain : snippet(plainMentions(markdown), words);
}
