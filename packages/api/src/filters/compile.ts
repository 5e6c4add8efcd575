import { assertNever, isDefined } from "@taskloom/kit";
import { foldText, type Criterion } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { and, or, sql, type Sql } from "../core/sql.ts";
import { columnTest, hasKey, type Names } from "./columns.ts";
import { gatherCustom, textLookup, valueLookup, type Lookup } from "./lookups.ts";

/** Up to this many rows, fetching them all is cheaper than walking a list's order to meet them. */
const FEW = 2_000;
/** How many lookups of one filter are tried against their index. */
const MOST_PROBES = 8;

/** A criterion for the database. */
export interface CompiledFilter {
  /** Tests the task `t`. */
  where: Sql;
  /** If only a few tasks can pass `where`, their ids. */
  candidates?: string[] | undefined;
}

/** A `page` stops at its last row, and a `count` visits every task that passes. */
export type Purpose = "page" | "count";

/**
 * The SQL twin of the shared predicate. Every value is a parameter.
 *
 * The planner cannot know how rare a word, or a value of one field among many, is, and a wrong
 * guess walks the whole project. So each such test first asks its index for a few rows. If that
 * is all of them, their ids take the test's place; if not, matches are common enough to walk to.
 * Those ids must come from the snapshot that the SQL then runs in.
 */
export function compileFilter(
  { db, workspaceId }: Scope,
  root: Criterion,
  names: Names,
  purpose: Purpose,
): Promise<CompiledFilter> {
  let probes = 0;

  async function probe(query: Sql): Promise<CompiledFilter | undefined> {
    // Materialized, it is planned as if all of it were wanted, and still stops at the limit.
    const [{ ids }] = await db.$queryRaw<[{ ids: string[] }]>`
      WITH found AS MATERIALIZED (${query})
      SELECT ARRAY(SELECT task_id::text FROM found LIMIT ${FEW + 1}) AS ids`;
    if (ids.length > FEW) return undefined;
    return { where: sql`t.id = ANY(${ids}::uuid[])`, candidates: [...new Set(ids)] };
  }

  async function look({ table, test, indexed = sql`true` }: Lookup): Promise<CompiledFilter> {
    const rows = sql`${table} v WHERE v.workspace_id = ${workspaceId}::uuid AND ${test}`;
    probes += 1;
    // `OFFSET 0` keeps a test from becoming a join: hundreds of joins would take minutes to plan.
    if (probes > MOST_PROBES) {
      return { where: sql`EXISTS (SELECT FROM ${rows} AND v.task_id = t.id OFFSET 0)` };
    }
    const few = await probe(sql`SELECT v.task_id FROM ${rows} AND ${indexed}`);
    const narrowed = purpose === "count" ? indexed : sql`true`;
    return few ?? { where: sql`EXISTS (SELECT FROM ${rows} AND ${narrowed} AND v.task_id = t.id)` };
  }

  async function withKey(test: Sql): Promise<CompiledFilter> {
    probes += 1;
    const rows = sql`task t WHERE t.workspace_id = ${workspaceId}::uuid AND ${test}`;
    const few =
      probes > MOST_PROBES ? undefined : await probe(sql`SELECT id AS task_id FROM ${rows}`);
    return few ?? { where: test };
  }

  async function compile(criterion: Criterion): Promise<CompiledFilter> {
    switch (criterion.kind) {
      case "and": {
        const { custom, others } = gatherCustom(criterion.items);
        const ofValues = await inTurn(custom, (tests) => look(valueLookup(tests)));
        return allPass([...ofValues, ...(await inTurn(others, compile))]);
      }
      case "or":
        return onePasses(await inTurn(criterion.items, compile));
      case "not":
        return { where: sql`NOT (${(await compile(criterion.item)).where})` };
      case "custom":
        return look(valueLookup([criterion]));
      case "text": {
        const found = await look(textLookup(workspaceId, criterion));
        const key = hasKey(foldText(criterion.text).toUpperCase(), names.projects);
        return key && criterion.within === "task" ? onePasses([found, await withKey(key)]) : found;
      }
      case "in":
      case "empty":
      case "due":
      case "time":
        return { where: columnTest(criterion, names) };
      default:
        return assertNever(criterion);
    }
  }

  return compile(root);
}

function allPass(parts: CompiledFilter[]): CompiledFilter {
  const [first, ...others] = parts.flatMap(({ candidates }) =>
    candidates ? [new Set(candidates)] : [],
  );
  return {
    where: and(parts.map(({ where }) => where)),
    candidates: first && [...first].filter((id) => others.every((ids) => ids.has(id))),
  };
}

function onePasses(parts: CompiledFilter[]): CompiledFilter {
  const sets = parts.map(({ candidates }) => candidates);
  return {
    where: or(parts.map(({ where }) => where)),
    candidates: sets.every(isDefined) ? [...new Set(sets.flat())] : undefined,
  };
}

/** A transaction runs one statement at a time. */
async function inTurn<Item>(
  items: readonly Item[],
  run: (item: Item) => Promise<CompiledFilter>,
): Promise<CompiledFilter[]> {
  const results: CompiledFilter[] = [];
  for (const item of items) results.push(await run(item));
  return results;
}
